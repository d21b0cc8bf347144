"""install/course and install/bench: sets the clone up, and runs a package from here in its virtual environment."""

import os
import sys
from pathlib import Path

import workspace
from rxlab.launch import become


def main() -> None:
    workspace.prepare("requirements.txt")
    workspace.activate()
    os.environ["PYTHONPATH"] = str(Path(__file__).parent)
    become([workspace.PYTHON, "-m", *sys.argv[1:]])


if __name__ == "__main__":
    main()
