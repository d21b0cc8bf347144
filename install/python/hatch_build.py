"""Builds the pip package: rxlab.jar's bundle as a kernelspec, with the launcher added."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

# Hatchling loads this file by its path, without its folder on sys.path.
sys.path.insert(0, str(Path(__file__).parent))

import maven
from rxlab import archive, launch


class Metadata(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["version"] = ElementTree.parse(Path(self.root, "pom.xml")).findtext("{*}parent/{*}version")
        lines = Path(self.root, "requirements.txt").read_text(encoding="utf-8").splitlines()
        metadata["optional-dependencies"] = {"lab": [line for line in lines if line and not line.startswith("#")]}


class Build(BuildHookInterface):  # type: ignore[type-arg]  # Its parameters differ between releases.
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        # A source distribution cannot reach the other Maven modules, so it carries the jar.
        jar = Path(self.root, "rxlab.jar")
        if not jar.exists():
            maven.package()
            jar = maven.JAR
        if self.target_name == "sdist":
            build_data["force_include"][str(jar)] = "rxlab.jar"
            return
        kernelspec = Path(self.scratch.name, "rxlab")
        subprocess.run([launch.java_in(launch.find_jdk()), "-jar", jar, "wheel-kernelspec", kernelspec], check=True)
        for script in (launch, archive):
            shutil.copy(str(script.__file__), kernelspec)
        build_data["shared_data"][str(kernelspec)] = "share/jupyter/kernels/rxlab"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
