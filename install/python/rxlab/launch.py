"""Finds a JDK and becomes the kernel's JVM. A copy of this file stands in the kernelspec that pip installs.

It runs at every start of the kernel, so its usual path imports nothing that Python has not loaded already.
"""

from __future__ import annotations

import os
import sys

OLDEST_JAVA = 17
MEND = f"Install a JDK, version {OLDEST_JAVA} or later, and set JAVA_HOME or put its java on PATH."
EXE = ".exe" if os.name == "nt" else ""


def java_in(home: str) -> str:
    return os.path.join(home, "bin", "java" + EXE)


def find_jdk(*, to_build: bool = False) -> str:
    """The home of the first JDK that will do, from JAVA_HOME and then PATH. Exits with one line if there is none."""
    faults = []
    java_home = os.environ.get("JAVA_HOME", "").strip('"')
    if java_home and not os.path.isfile(java_in(java_home)):
        faults.append(f"JAVA_HOME is {java_home}, which has no bin/java.")
    on_path = [os.path.join(folder.strip('"'), "java" + EXE) for folder in os.get_exec_path() if folder]
    for java in [java_in(java_home), *on_path] if java_home else on_path:
        home = _home_of(java) if os.path.isfile(java) else None
        if home is not None:
            fault = _fault_in(home, to_build)
            if fault is None:
                return home
            faults.append(fault)
    sys.exit(f"{faults[0] if faults else 'RxLab found no Java.'} {MEND}")


def _home_of(java: str) -> str | None:
    home = os.path.dirname(os.path.dirname(os.path.realpath(java)))
    if os.path.isfile(os.path.join(home, "release")):
        return home
    # A shim, as macOS, Windows installers and version managers put on PATH, has to be asked.
    import subprocess

    try:
        said = subprocess.run([java, "-XshowSettings:properties", "-version"], capture_output=True, check=False).stderr
    except OSError:
        return None
    _, found, rest = os.fsdecode(said).partition("java.home = ")
    return rest.splitlines()[0] if found else None


def _fault_in(home: str, to_build: bool) -> str | None:
    try:
        with open(os.path.join(home, "release"), encoding="utf-8", errors="replace") as file:
            release = {key: value.strip().strip('"') for key, _, value in (line.partition("=") for line in file)}
    except OSError:
        release = {}
    version = release.get("JAVA_VERSION", "").removeprefix("1.").partition(".")[0].partition("-")[0]
    if not version.isdigit() or int(version) < OLDEST_JAVA:
        return f"The Java in {home} is {f'version {version}' if version else 'too old'}."
    # Some JREs have the compiler's modules. They can run the kernel, but Maven wants javac.
    has_javac = os.path.isfile(os.path.join(home, "bin", "javac" + EXE))
    if not has_javac and (to_build or "jdk.jshell" not in release.get("MODULES", "").split()):
        return f"The Java in {home} is a JRE with no compiler."
    return None


def become(command: list[str]) -> None:
    """Leaves no Python between the caller and the command, except on Windows, which cannot replace a process."""
    sys.stdout.flush()
    if os.name != "nt":
        os.execv(command[0], command)
    import signal
    import subprocess

    # Ctrl+C reaches the child too, and is the child's to answer.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


def main() -> None:
    here = os.path.dirname(os.path.abspath(__file__))
    with open(os.path.join(here, "launch.args"), encoding="utf-8") as file:
        arguments = file.read().replace("{pathsep}", os.pathsep).replace("{resource_dir}", here).splitlines()
    become([java_in(find_jdk()), *arguments, *sys.argv[1:]])


if __name__ == "__main__":
    main()
