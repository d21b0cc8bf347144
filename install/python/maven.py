"""Builds rxlab.jar from the clone that this file is in."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from rxlab.launch import find_jdk

ROOT = Path(__file__).resolve().parents[2]
JAR = ROOT / "install" / "target" / "rxlab.jar"


def run(*arguments: str) -> None:
    environment = {**os.environ, "JAVA_HOME": find_jdk(to_build=True)}
    mvn = shutil.which("mvn")
    if mvn is None:
        sys.exit("RxLab found no Maven. Install Maven 3.6.3 or later, and put its mvn on PATH.")
    command = [mvn, "--batch-mode", "--no-transfer-progress", *arguments]
    if subprocess.run(command, cwd=ROOT, env=environment, check=False).returncode != 0:
        sys.exit(f"The build failed, for the reason above: mvn {' '.join(arguments)}")


def package() -> None:
    run("--quiet", "-Dmaven.test.skip=true", "package")


def check() -> None:
    # Without clean, classes from a plain build would count as up to date and escape the linters.
    run("-Pchecks", "clean", "package")
