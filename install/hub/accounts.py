"""Makes and removes learners' accounts on this Linux machine. Run it as root."""

from __future__ import annotations

import argparse
import contextlib
import grp
import os
import pwd
import re
import secrets
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import psutil

GROUP = "rxlab"


def add(name: str, group: str) -> str:
    """Returns the new account's password."""
    subprocess.run(["groupadd", "--force", group], check=True)
    subprocess.run(["useradd", "--create-home", "--shell", "/bin/bash", "--groups", group, name], check=True)
    Path(pwd.getpwnam(name).pw_dir).chmod(0o700)
    # No 0, 1, i, l or o, which are misread from a slip of paper.
    password = "-".join("".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4)) for _ in range(3))
    subprocess.run(["chpasswd"], input=f"{name}:{password}\n", text=True, check=True)
    return password


def remove(name: str) -> None:
    """Ends the account's processes, and deletes its home."""
    running = processes(name)
    for process in running:
        with contextlib.suppress(psutil.NoSuchProcess):
            process.kill()
    psutil.wait_procs(running, timeout=10)
    # The JVM leaves this behind, and it would belong to the next account that gets the same number.
    shutil.rmtree(Path(tempfile.gettempdir(), f"hsperfdata_{name}"), ignore_errors=True)
    done = subprocess.run(["userdel", "--remove", name], capture_output=True, text=True, check=False)
    if done.returncode != 0:
        print(f"{name} could not be removed: {done.stderr.strip()}", file=sys.stderr)


def processes(name: str) -> list[psutil.Process]:
    return [process for process in psutil.process_iter(["username"]) if process.info["username"] == name]


def members(group: str) -> list[str]:
    return next((entry.gr_mem for entry in grp.getgrall() if entry.gr_name == group), [])


def require_new(names: list[str]) -> None:
    taken = {account.pw_name for account in pwd.getpwall()}
    for name in names:
        # JupyterHub lowers the case of what a learner types.
        if not re.fullmatch(r"[a-z][a-z0-9_-]{0,31}", name):
            sys.exit(f"'{name}' cannot name an account. Use a lower-case letter, then up to 31 of a-z, 0-9, _ and -.")
        if name in taken:
            sys.exit(f"The name {name} is taken, so no account was made.")
        taken.add(name)


def require_root() -> None:
    if os.geteuid() != 0:
        sys.exit("This makes and removes system accounts, so run it as root.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["add", "remove"], help="add prints passwords; remove deletes all their work")
    parser.add_argument("names", nargs="+", metavar="NAME")
    arguments = parser.parse_args()
    require_root()
    if arguments.action == "add":
        require_new(arguments.names)
        for name in arguments.names:
            print(f"{name}\t{add(name, GROUP)}")
        return
    if others := sorted(set(arguments.names) - set(members(GROUP))):
        sys.exit(f"Not in the group {GROUP}: {', '.join(others)}. No account was removed.")
    for name in arguments.names:
        remove(name)


if __name__ == "__main__":
    main()
