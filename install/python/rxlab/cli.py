"""The `rxlab` command: the installer in the kernelspec that pip unpacked."""

import os
import sys
from importlib import metadata
from pathlib import Path

from rxlab.launch import become, find_jdk, java_in


def main() -> None:
    installer = next(
        Path(file.locate()).resolve() for file in metadata.files("rxlab") or [] if file.name == "installer.jar"
    )
    if not installer.exists():
        sys.exit(f"RxLab's files are missing from {installer.parent}. Uninstall it with pip, and install it again.")
    bundle = installer.parent
    class_path = os.pathsep.join(str(jar) for jar in [installer, *bundle.glob("lib/*.jar")])
    options = [f"-Drxlab.python={sys.executable}", "-cp", class_path]
    become([java_in(find_jdk()), *options, "rxlab.install.internal.Installer", str(bundle), *sys.argv[1:]])
