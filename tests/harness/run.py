"""What one request to the kernel has produced so far."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

ANSI = re.compile(r"\x1b\[[0-9;]*m")


@dataclass
class Display:
    """A display_data message and its updates, whichever cell sent them. Each frame maps MIME types to data."""

    id: str | None
    frames: list[dict] = field(default_factory=list)

    @property
    def data(self) -> dict:
        return self.frames[-1]

    @property
    def text(self) -> str:
        return self.data["text/plain"]

    @property
    def html(self) -> str:
        return self.data["text/html"]


@dataclass
class Run:
    """It goes on filling, with late output too, whenever its kernel waits for something."""

    id: str
    messages: list[dict] = field(default_factory=list, repr=False)
    reply_message: dict | None = field(default=None, repr=False)
    displays: list[Display] = field(default_factory=list, repr=False)
    idle: bool = False

    @property
    def done(self) -> bool:
        return self.idle and self.reply_message is not None

    @property
    def reply(self) -> dict:
        return self.reply_message["content"]

    @property
    def status(self) -> str:
        return self.reply["status"]

    def contents(self, msg_type: str) -> list[dict]:
        return [message["content"] for message in self.messages if message["msg_type"] == msg_type]

    @property
    def stdout(self) -> str:
        return "".join(stream["text"] for stream in self.contents("stream") if stream["name"] == "stdout")

    @property
    def stderr(self) -> str:
        return "".join(stream["text"] for stream in self.contents("stream") if stream["name"] == "stderr")

    @property
    def results(self) -> list[dict]:
        return [result["data"] for result in self.contents("execute_result")]

    @property
    def result(self) -> str | None:
        """The cell's value as plain text."""
        return self.results[-1]["text/plain"] if self.results else None

    @property
    def errors(self) -> list[dict]:
        return self.contents("error")

    @property
    def error(self) -> str:
        """The name, value and traceback of each error as one text, without colours."""
        lines = (line for e in self.errors for line in (f"{e['ename']}: {e['evalue']}", *e["traceback"]))
        return ANSI.sub("", "\n".join(lines))

    @property
    def display(self) -> Display:
        assert len(self.displays) == 1, f"expected one display, not {len(self.displays)}\n{self.error}"
        return self.displays[0]
