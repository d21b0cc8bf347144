"""A real JupyterLab server on loopback."""

from __future__ import annotations

import json
import os
import secrets
import subprocess
import sys
import time
import urllib.request
from pathlib import Path

from harness.kernel import TIMEOUT

# JupyterLab would otherwise ask the internet for updates and extensions, and run npm as it starts.
OFFLINE = [
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
    "--LanguageServerManager.autodetect=False",
]


class LabServer:
    """Serves `root`, and keeps its settings, workspaces and signatures in `state`."""

    def __init__(self, root: Path, state: Path):
        self.root = root
        self.token = secrets.token_hex(16)
        self.data_dir = state / "data"
        self.log = state / "server.log"
        self._settings = state / "config" / "lab" / "user-settings"
        self.configure("@jupyterlab/apputils-extension:notification", fetchNews="false", checkForUpdates=False)
        env = {
            **os.environ,
            "JUPYTER_TOKEN": self.token,
            "JUPYTER_CONFIG_DIR": str(state / "config"),
            "JUPYTER_DATA_DIR": str(self.data_dir),
            "JUPYTER_RUNTIME_DIR": str(state / "runtime"),
        }
        options = ["--no-browser", "--ip=127.0.0.1", "--port=0", "--allow-root", "--expose-app-in-browser", *OFFLINE]
        with self.log.open("wb") as log:
            command = [sys.executable, "-m", "jupyterlab", *options]
            self._process = subprocess.Popen(command, cwd=root, env=env, stdout=log, stderr=log)
        try:
            self.url = wait_for_server(self._process, state / "runtime", self.log)["url"]
        except BaseException:
            self.close()
            raise

    def configure(self, plugin: str, **settings):
        """Writes a plugin's user settings, for pages that are opened afterwards."""
        package, name = plugin.split(":")
        file = self._settings / package / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(settings), encoding="utf-8")

    def api(self, path: str, method: str = "GET", body: dict | None = None):
        headers = {"Authorization": f"token {self.token}"}
        data = json.dumps(body).encode() if body else None
        request = urllib.request.Request(f"{self.url}api/{path}", data, method=method, headers=headers)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=TIMEOUT) as response:
            return json.loads(response.read() or "null")

    def stop_kernels(self):
        for session in self.api("sessions"):
            self.api(f"sessions/{session['id']}", "DELETE")

    def close(self):
        self._process.terminate()
        try:
            self._process.wait(TIMEOUT)
        finally:
            self._process.kill()


def wait_for_server(process: subprocess.Popen, runtime_dir: Path, log: Path, timeout: float = TIMEOUT) -> dict:
    """The record, with `url` and `token`, that a Jupyter server writes once it listens."""
    deadline = time.monotonic() + timeout
    while process.poll() is None and time.monotonic() < deadline:
        for record in runtime_dir.glob("jpserver-*.json"):
            if (text := record.read_text(encoding="utf-8")).endswith("}"):
                return json.loads(text)
        time.sleep(0.1)
    raise AssertionError(f"JupyterLab did not start:\n{log.read_text(encoding='utf-8')}")
