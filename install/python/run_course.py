"""install/course: sets the clone up, and runs the course's tools in its virtual environment."""

import os
import sys
from pathlib import Path

import workspace
from rxlab.launch import become


def main() -> None:
    workspace.prepare("requirements.txt")
    workspace.activate()
    os.environ["PYTHONPATH"] = str(Path(__file__).parent)
    become([workspace.PYTHON, "-m", "course", *sys.argv[1:]])


if __name__ == "__main__":
    main()
