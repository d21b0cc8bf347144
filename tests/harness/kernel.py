"""A running kernel, driven through jupyter_client."""

from __future__ import annotations

import os
import signal
import tempfile
import time
from pathlib import Path

import zmq
from jupyter_client import KernelManager
from jupyter_client.kernelspec import KernelSpecManager

from harness.run import Display, Run

TIMEOUT = 60


class Kernel:
    """Every wait is bounded. One that runs out fails with the JVM's thread dump.

    `client` and `manager` are jupyter_client's own, and `messages` holds all that has arrived on any channel.
    """

    def __init__(self, kernelspec: Path, *, env: dict | None = None, cwd: Path | None = None, **manager_options):
        specs = KernelSpecManager(kernel_dirs=[str(kernelspec.parent)])
        self.manager = KernelManager(kernel_name=kernelspec.name, kernel_spec_manager=specs, **manager_options)
        self._scratch = tempfile.TemporaryDirectory()
        self._log = Path(self._scratch.name, "kernel.log")
        self._runs: dict[str, Run] = {}
        self._displays: dict[str, list[Display]] = {}
        self._hung = False
        self.messages: list[dict] = []
        self._output = self._log.open("ab")
        self.manager.start_kernel(env={**os.environ, **(env or {})}, cwd=cwd, stdout=self._output, stderr=self._output)
        try:
            self._connect()
        except BaseException:
            self.close()
            raise

    def _connect(self):
        self.client = self.manager.client()
        self.client.start_channels(hb=False)
        try:
            self.client.wait_for_ready(timeout=TIMEOUT)
        except RuntimeError as error:
            raise AssertionError(f"The kernel did not start: {error}\n{self.log}") from None
        self._hung = False

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    @property
    def pid(self) -> int:
        return self.manager.provisioner.pid

    @property
    def log(self) -> str:
        """What the process wrote to its own stdout and stderr."""
        return self._log.read_text(encoding="utf-8", errors="replace")

    def run(self, code: str, *, timeout: float = TIMEOUT, **options) -> Run:
        """Runs a cell to its end. The options are those of `start`."""
        return self.finish(self.start(code, **options), timeout)

    def ok(self, code: str, **options) -> Run:
        """Runs a cell that must succeed."""
        run = self.run(code, **options)
        assert run.status == "ok", f"{code}\n--- ended with status {run.status}:\n{run.error}{run.stderr}"
        return run

    def start(self, code: str, *, cell_id: str | None = None, metadata: dict | None = None, **content) -> Run:
        """Sends a cell without waiting. `content` overrides fields of the request, such as `allow_stdin`."""
        defaults = {"silent": False, "store_history": True, "user_expressions": {}, "allow_stdin": False}
        content = {"code": code, **defaults, "stop_on_error": True, **content}
        metadata = {**({"cellId": cell_id} if cell_id else {}), **(metadata or {})}
        return self.send("execute_request", content, metadata=metadata)

    def send(self, msg_type: str, content: dict, *, channel="shell", metadata=None, buffers=()) -> Run:
        """Sends any message without waiting."""
        message = self.client.session.msg(msg_type, content, metadata=metadata)
        run = self._runs[message["msg_id"]] = Run(message["msg_id"])
        self.client.session.send(self._channel(channel).socket, message, buffers=list(buffers))
        return run

    def request(self, msg_type: str, *, channel="shell", **content) -> dict:
        """The content of the reply to any request."""
        run = self.send(msg_type, content, channel=channel)
        self.wait_until(lambda: run.reply_message, what=f"the reply to {msg_type}")
        return run.reply

    def finish(self, run: Run, timeout: float = TIMEOUT) -> Run:
        self.wait_until(lambda: run.done, timeout, what="the cell's reply and idle status")
        return run

    def wait_for(self, predicate, timeout: float = TIMEOUT, *, run: Run | None = None) -> dict:
        """The first message that matches: among all of `run`'s, or else among those not yet received."""
        messages, first = (run.messages, 0) if run else (self.messages, len(self.messages))

        def match():
            nonlocal first
            new, first = messages[first:], len(messages)
            return next(filter(predicate, new), None)

        return self.wait_until(match, timeout, what="a matching message")

    def wait_until(self, condition, timeout: float = TIMEOUT, *, what="a condition"):
        """Receives messages until `condition()` is true, and returns its value."""
        deadline = time.monotonic() + timeout
        while not (value := condition()):
            if not self._receive(0.1) and not self.manager.is_alive():
                raise AssertionError(f"The kernel died while the test waited for {what}.\n{self.log}")
            if time.monotonic() > deadline:
                self._hung = True
                raise AssertionError(f"Waited {timeout} s for {what}.\n{self._thread_dump()}")
        return value

    def listen(self, seconds: float) -> list[dict]:
        """What arrives in that time; for showing that something has stopped."""
        first, deadline = len(self.messages), time.monotonic() + seconds
        while (left := deadline - time.monotonic()) > 0:
            self._receive(left)
        return self.messages[first:]

    def interrupt(self):
        self.manager.interrupt_kernel()

    def restart(self, *, now=False):
        self.client.stop_channels()
        self.manager.restart_kernel(now=now)
        self._connect()

    def recover(self):
        """Restarts a kernel that an earlier test left dead or stuck, so that one fault fails one test."""
        if self._hung or not self.manager.is_alive():
            self.restart(now=True)

    def close(self):
        if hasattr(self, "client"):
            self.client.stop_channels()
        if self.manager.has_kernel:
            self.manager.shutdown_kernel(now=True)
        self._output.close()
        self._scratch.cleanup()

    def _channel(self, name: str):
        return getattr(self.client, f"{name}_channel")

    def _receive(self, seconds: float) -> bool:
        """Takes one message, so that a wait returns with nothing read beyond its match."""
        channels = {self._channel(name).socket: name for name in ("iopub", "shell", "control", "stdin")}
        ready, _, _ = zmq.select(list(channels), [], [], seconds)
        if not ready:
            return False
        session = self.client.session
        _, frames = session.feed_identities(ready[0].recv_multipart())
        self._record({**session.deserialize(frames), "channel": channels[ready[0]]})
        return True

    def _record(self, message: dict):
        self.messages.append(message)
        kind, content = message["msg_type"], message["content"]
        display_id = (content.get("transient") or {}).get("display_id")
        if kind == "update_display_data":
            for display in self._displays.get(display_id, []):
                display.frames.append(content["data"])
        run = self._runs.get(message["parent_header"].get("msg_id"))
        if run is None:
            return
        if message["channel"] in ("shell", "control"):
            run.reply_message = message
            return
        run.messages.append(message)
        if kind == "display_data":
            run.displays.append(Display(display_id, [content["data"]]))
            self._displays.setdefault(display_id, []).append(run.displays[-1])
        elif kind == "status" and content["execution_state"] == "idle":
            run.idle = True

    def _thread_dump(self) -> str:
        if hasattr(signal, "SIGQUIT"):
            os.kill(self.pid, signal.SIGQUIT)
            time.sleep(2)  # The JVM gives no sign that the dump is complete.
        return self.log[-30_000:]
