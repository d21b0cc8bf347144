"""What the tests drive RxLab with: a real Jupyter client, and a real JupyterLab in a browser."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
JAR = ROOT / "install" / "target" / "rxlab.jar"
