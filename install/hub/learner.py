"""A simulated learner, who does over HTTP and a WebSocket what a browser does."""

from __future__ import annotations

import json
import time
import uuid
from dataclasses import dataclass, field
from typing import Any

import requests
import websocket

PATIENCE = 300


class StuckError(Exception):
    """The learner cannot go on."""


@dataclass
class Cell:
    seconds: float = 0
    result: str = ""
    error: str = ""


@dataclass
class Learner:
    hub: str
    name: str
    password: str = field(repr=False)

    def __post_init__(self) -> None:
        self._http = requests.Session()
        self._http.trust_env = False
        self._server = f"/user/{self.name}/"

    def log_in(self) -> None:
        """Returns once the learner's own JupyterLab has loaded."""
        self._get("/hub/login")
        form = {"username": self.name, "password": self.password, "_xsrf": self._xsrf("/hub/")}
        page = self._http.post(f"{self.hub}/hub/login", data=form, timeout=PATIENCE)
        deadline = time.monotonic() + PATIENCE
        while page.ok and "/hub/spawn-pending/" in page.url and time.monotonic() < deadline:
            time.sleep(1)
            page = self._http.get(page.url, timeout=PATIENCE)
        if not (page.ok and page.url.startswith(f"{self.hub}{self._server}lab")):
            raise StuckError(f"logging in ended with status {page.status_code} at {page.url.partition('?')[0]}")

    def can_enter(self, other: str) -> bool:
        return self._get(f"/user/{other}/lab").ok

    def open(self, lesson: str) -> list[dict[str, Any]]:
        """Connects to a new kernel for the learner's own copy of a lesson, and returns its code cells."""
        cells = self._api("GET", f"contents/{lesson}")["content"]["cells"]
        session = self._api("POST", "sessions", {"path": lesson, "type": "notebook", "kernel": {"name": "rxlab"}})
        path = f"{self._server}api/kernels/{session['kernel']['id']}/channels?session_id={uuid.uuid4()}"
        cookies = self._http.prepare_request(requests.Request("GET", self.hub + path)).headers["Cookie"]
        self._socket = websocket.create_connection(
            self.hub.replace("http", "ws", 1) + path, cookie=cookies, timeout=PATIENCE, http_no_proxy=["*"]
        )
        return [cell for cell in cells if cell["cell_type"] == "code" and cell["source"].strip()]

    def run(self, code: str) -> Cell:
        """Times a cell from its request to its idle status."""
        header = {"msg_id": uuid.uuid4().hex, "msg_type": "execute_request", "session": self.name, "version": "5.3"}
        content = {"code": code, "silent": False, "allow_stdin": False, "stop_on_error": False}
        cell, began = Cell(), time.monotonic()
        request = {"header": header, "parent_header": {}, "metadata": {}, "content": content, "channel": "shell"}
        self._socket.send(json.dumps(request))
        while time.monotonic() < began + PATIENCE:
            frame = self._socket.recv()
            if isinstance(frame, bytes):
                continue  # A control's picture.
            message = json.loads(frame)
            state = message["content"].get("execution_state")
            if state in ("restarting", "dead"):
                raise StuckError("the kernel died")
            if message["parent_header"].get("msg_id") != header["msg_id"]:
                continue
            if message["msg_type"] == "execute_result":
                cell.result = message["content"]["data"]["text/plain"]
            elif message["msg_type"] == "error":
                cell.error = "{ename}: {evalue}".format(**message["content"])
            elif state == "idle":
                cell.seconds = time.monotonic() - began
                return cell
        raise StuckError(f"a cell ran for more than {PATIENCE} s")

    def _get(self, path: str) -> requests.Response:
        return self._http.get(self.hub + path, timeout=PATIENCE)

    def _xsrf(self, path: str) -> str:
        return self._http.cookies.get("_xsrf", path=path) or ""

    def _api(self, method: str, path: str, body: Any = None) -> Any:
        url, headers = f"{self.hub}{self._server}api/{path}", {"X-XSRFToken": self._xsrf(self._server)}
        response = self._http.request(method, url, json=body, headers=headers, timeout=PATIENCE)
        response.raise_for_status()
        return response.json()
