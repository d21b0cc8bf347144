"""The `rxlab` command: the installer in the kernelspec that pip unpacked."""

import sys
from importlib import metadata
from pathlib import Path

from rxlab.launch import become, find_jdk, installer


def main() -> None:
    jar = next(Path(file.locate()).resolve() for file in metadata.files("rxlab") or [] if file.name == "installer.jar")
    if not jar.exists():
        sys.exit(f"RxLab's files are missing from {jar.parent}. Uninstall it with pip, and install it again.")
    become([*installer(find_jdk(), str(jar.parent)), *sys.argv[1:]])
