"""Starts a real hub on loopback, has a class run a lesson at once, and prints failures, memory and latency.

Run it as root, with the Python of the hub's environment. It makes temporary system accounts, and removes them.
"""

from __future__ import annotations

import argparse
import contextlib
import math
import os
import random
import secrets
import signal
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

import psutil
import requests
import websocket

import accounts
from learner import Learner, StuckError

MOST_LEARNERS = 100
MOST_SECONDS = 1800
MIB = 2**20


@dataclass
class Seat:
    """A learner, and what has happened to them."""

    learner: Learner
    failures: list[str] = field(default_factory=list)
    stuck: bool = False
    figures: dict[str, list[float]] = field(default_factory=dict)

    def note(self, what: str, figure: float) -> None:
        self.figures.setdefault(what, []).append(figure)


@contextlib.contextmanager
def temporary_accounts(count: int) -> Iterator[tuple[str, dict[str, str]]]:
    """Yields their group and their passwords. The group is new, so a real class's accounts play no part."""
    group = f"rxsim{secrets.token_hex(3)}"
    names = [f"{group}-{number}" for number in range(1, count + 1)]
    accounts.require_new(names)
    try:
        yield group, {name: accounts.add(name, group) for name in names}
    finally:
        for name in accounts.members(group):
            accounts.remove(name)
        subprocess.run(["groupdel", group], check=False)


def free_urls(count: int) -> list[str]:
    with contextlib.ExitStack() as held:
        servers = [held.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [f"http://127.0.0.1:{server.getsockname()[1]}" for server in servers]


@contextlib.contextmanager
def running_hub(group: str, log: Path) -> Iterator[str]:
    """Yields the address of a hub with the class's own configuration, but for its ports and its group."""
    url, hub_url, proxy_url = free_urls(3)
    command = [
        sys.executable,
        "-m",
        "jupyterhub",
        "-f",
        str(Path(__file__).resolve().with_name("jupyterhub_config.py")),
    ]
    command += [f"--JupyterHub.bind_url={url}", f"--JupyterHub.hub_bind_url={hub_url}"]
    command += [f"--ConfigurableHTTPProxy.api_url={proxy_url}", f"--PAMAuthenticator.allowed_groups={group}"]
    command += ["--JupyterHub.ssl_cert=", "--JupyterHub.ssl_key="]
    env = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    with tempfile.TemporaryDirectory() as state, log.open("wb") as output:
        hub = psutil.Popen(command, cwd=state, env=env, stdout=output, stderr=output, start_new_session=True)
        try:
            deadline = time.monotonic() + 120
            while "JupyterHub is now running" not in log.read_text(errors="replace"):
                if hub.poll() is not None or time.monotonic() > deadline:
                    sys.exit(f"The hub did not start. See {log}")
                time.sleep(0.2)
            yield url
        finally:
            family = [hub, *hub.children(recursive=True)] if hub.poll() is None else []
            if family:
                hub.terminate()
            for process in psutil.wait_procs(family, timeout=30)[1]:
                with contextlib.suppress(psutil.NoSuchProcess):
                    process.kill()


def together(seats: list[Seat], work: Callable[[Seat], None]) -> None:
    def attempt(seat: Seat) -> None:
        try:
            work(seat)
        except (StuckError, requests.RequestException, websocket.WebSocketException, OSError, ValueError) as error:
            seat.failures.append(f"stuck: {error}")
            seat.stuck = True

    # Not a with block: after Ctrl+C that would wait for the learners, who stop only when the hub does.
    pool = ThreadPoolExecutor(len(seats))
    list(pool.map(attempt, [seat for seat in seats if not seat.stuck]))
    pool.shutdown()


def log_in(seat: Seat) -> None:
    began = time.monotonic()
    seat.learner.log_in()
    seat.note("Log in to JupyterLab, s", time.monotonic() - began)


def study(seat: Seat, lesson: str, pause: float) -> None:
    learner, began = seat.learner, time.monotonic()
    cells = learner.open(lesson)
    first = learner.run('System.getProperty("user.name") + " " + Runtime.getRuntime().maxMemory()')
    seat.note("Open the lesson to first result, s", time.monotonic() - began)
    account, _, heap = first.result.partition(" ")
    if account != learner.name:
        raise StuckError(f"the kernel should run as the learner, but says: {first.result}{first.error}")
    seat.note("Heap limit, MiB", int(heap) / MIB)
    chance = random.Random(learner.name.partition("-")[2])
    for number, source in enumerate(cells, 1):
        time.sleep(chance.uniform(0, 2 * pause))
        cell = learner.run(source["source"])
        seat.note("Run a cell, s", cell.seconds)
        if cell.error and not any(output["output_type"] == "error" for output in source["outputs"]):
            seat.failures.append(f"code cell {number}: {cell.error}")


def check_doors(seats: list[Seat]) -> None:
    first = seats[0]
    with contextlib.suppress(StuckError):
        Learner(first.learner.hub, first.learner.name, "not the password").log_in()
        first.failures.append("a wrong password was accepted")
    if len(seats) > 1 and first.learner.can_enter(seats[1].learner.name):
        first.failures.append("another learner's server let them in")


def weigh(seat: Seat) -> None:
    """In proportional set sizes, which count a shared page once, so that learners can be added up."""
    used = {"Kernel": 0.0, "Jupyter server": 0.0}
    for process in accounts.processes(seat.learner.name):
        with contextlib.suppress(psutil.NoSuchProcess):
            used["Kernel" if process.name() == "java" else "Jupyter server"] += process.memory_full_info().pss / MIB
    for what, size in {**used, "Learner's total": sum(used.values())}.items():
        seat.note(f"{what} memory, MiB", size)


def row(title: str, values: list[float]) -> str:
    ordered, digits = sorted(values), 0 if title.endswith("MiB") else 2
    figures = (statistics.median(ordered), ordered[math.ceil(0.95 * len(ordered)) - 1], ordered[-1])
    return f"| {title} | {len(ordered)} | {' | '.join(f'{figure:.{digits}f}' for figure in figures)} |"


def report(seats: list[Seat]) -> None:
    print("| | Count | Median | 95th percentile | Most |\n|---|---|---|---|---|")
    for what in dict.fromkeys(what for seat in seats for what in seat.figures):
        print(row(what, [figure for seat in seats for figure in seat.figures.get(what, [])]))
    print(f"\nFailures: {sum(len(seat.failures) for seat in seats)}")
    for seat in seats:
        for failure in seat.failures:
            print(f"- {seat.learner.name}: {failure}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--learners", type=int, default=20, help=f"from 1 to {MOST_LEARNERS}")
    parser.add_argument("--lesson", default="01-first-stream.ipynb", help="a notebook of the course")
    parser.add_argument("--pause", type=float, default=0, help="mean seconds of reading before each cell")
    parser.add_argument("--log", type=Path, default=Path("hub.log"), help="where the hub's log goes")
    arguments = parser.parse_args()
    if not 1 <= arguments.learners <= MOST_LEARNERS or arguments.pause < 0:
        parser.error(f"--learners is from 1 to {MOST_LEARNERS}, and --pause is 0 or more")
    accounts.require_root()
    for stop in (signal.SIGTERM, signal.SIGHUP, signal.SIGALRM):
        signal.signal(stop, lambda *_: sys.exit(f"Stopped, by a signal or after the limit of {MOST_SECONDS} s."))
    signal.alarm(MOST_SECONDS)

    with temporary_accounts(arguments.learners) as (group, passwords), running_hub(group, arguments.log) as url:
        seats = [Seat(Learner(url, name, password)) for name, password in passwords.items()]
        together(seats, log_in)
        together(seats, lambda seat: study(seat, arguments.lesson, arguments.pause))
        together(seats, weigh)
        check_doors(seats)
        machine = f"{os.cpu_count()} cores and {psutil.virtual_memory().total / 2**30:.0f} GiB"
        print(f"{len(seats)} learners ran {arguments.lesson}, pausing {arguments.pause:g} s, on {machine}.\n")
        report(seats)
    if any(seat.failures for seat in seats):
        sys.exit(f"The hub's side of these failures is in {arguments.log}")


if __name__ == "__main__":
    main()
