"""Running RxLab's commands as a user does."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

import psutil

from harness import ROOT
from harness.kernel import Kernel

ARCHIVING = {"RXLAB_ARCHIVE": "on"}


def command(*words, env: dict | None = None, cwd: Path | None = None) -> subprocess.CompletedProcess:
    """A variable that `env` sets to None is removed."""
    environment = {name: str(value) for name, value in {**os.environ, **(env or {})}.items() if value is not None}
    return subprocess.run(words, env=environment, cwd=cwd, capture_output=True, encoding="utf-8", check=False)


def succeeds(*words, **options) -> str:
    """Returns what the command printed."""
    done = command(*words, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def refuses(*words, **options) -> str:
    """Returns the command's complaint, which must be one line."""
    done = command(*words, **options)
    assert done.returncode == 1, done.stdout + done.stderr
    assert len(done.stderr.splitlines()) == 1, done.stderr
    return done.stderr


def project_files() -> list[Path]:
    """The files that git tracks or would add, relative to the root."""
    names = succeeds("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0")
    return [Path(name) for name in names if (ROOT / name).is_file()]


def clone(folder: Path) -> Path:
    """A fresh repository of the working tree, with its uncommitted changes."""
    for file in project_files():
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, folder / file)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for step in (["init"], ["add", "."], [*identity, "commit", "--message=Copy"]):
        succeeds("git", *step, cwd=folder)
    return folder


def assert_draws_a_stream(kernel: Kernel):
    assert "<img" in kernel.ok("%%rx --out drawn\nFlowable.just(6, 7).map(n -> n * n)").display.html
    assert kernel.ok("drawn.values()").result == "[36, 49]"


def uses_the_archive(kernel: Kernel) -> bool:
    """A JVM that refuses the archive that it was given shares nothing, not even the JDK's own."""
    given = any(word.startswith("-XX:SharedArchiveFile=") for word in psutil.Process(kernel.pid).cmdline())
    return given and "sharing" in kernel.ok('System.getProperty("java.vm.info")').result
