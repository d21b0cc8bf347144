"""Finds a JDK and becomes the kernel's JVM. A copy of this file stands in the kernelspec that pip installs.

It runs at every start of the kernel, so its usual path imports nothing that Python has not loaded already.
"""

from __future__ import annotations

import os
import sys
import time

OLDEST_JAVA = 17
MEND = f"Install a JDK, version {OLDEST_JAVA} or later, and set JAVA_HOME or put its java on PATH."
EXE = ".exe" if os.name == "nt" else ""
HERE = os.path.dirname(os.path.abspath(__file__))
RETRY_SECONDS = 600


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


def installer(jdk: str, bundle: str) -> list[str]:
    """The start of a command that runs the installer in a kernelspec."""
    class_path = os.pathsep.join([os.path.join(bundle, "installer.jar"), os.path.join(bundle, "lib", "*")])
    options = [f"-Drxlab.python={sys.executable}", "-cp", class_path]
    return [java_in(jdk), *options, "rxlab.install.internal.Installer", bundle]


def archive_places(jdk: str, launcher: str) -> list[str]:
    """Where the class-data archive may be: in Jupyter's data folder, for all its users, or else in this user's cache.

    The name changes with the JDK and with each installation, since either makes an archive stale.
    """
    files = [os.path.join(jdk, "release"), os.path.join(jdk, "lib", "modules"), launcher]
    facts = [f"{file} {os.path.getsize(file)} {os.path.getmtime(file)}" for file in files if os.path.exists(file)]
    # A remainder by a large prime is a hash that needs no import.
    identity = int.from_bytes(os.fsencode(" ".join(facts)), "big") % (2**64 - 59)
    cache = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
    folders = [os.path.join(os.path.dirname(os.path.dirname(HERE)), "rxlab-cache"), os.path.join(cache, "rxlab")]
    return [os.path.join(folder, f"{identity:x}.jsa") for folder in folders if os.path.isabs(folder)]


def order_archive(jdk: str, places: list[str]) -> None:
    """Has the archive made in the background, unless that has lately been tried, or there is nowhere to write."""
    for archive in places:
        try:
            os.makedirs(os.path.dirname(archive), exist_ok=True)
        except OSError:
            continue
        try:
            # Of kernels that start together, one alone can create this file.
            os.close(os.open(f"{archive}.{int(time.time()) // RETRY_SECONDS}.try", os.O_CREAT | os.O_EXCL, 0o644))
        except FileExistsError:
            return
        except OSError:
            continue
        import subprocess

        nowhere = subprocess.DEVNULL
        command = [sys.executable, "-I", "-S", os.path.join(HERE, "archive.py"), archive]
        try:
            maker = subprocess.Popen([*command, *installer(jdk, HERE)], stdin=nowhere, stdout=nowhere, stderr=nowhere)
        except OSError:
            return
        if os.name != "nt":
            # It forks and returns at once.
            maker.wait()
        return


def archive_flags(jdk: str, launcher: str) -> list[str]:
    if os.environ.get("RXLAB_ARCHIVE") == "off":
        return []
    places = archive_places(jdk, launcher)
    for archive in places:
        if os.access(archive, os.R_OK):
            return [f"-XX:SharedArchiveFile={archive}"]
    order_archive(jdk, places)
    return []


def main() -> None:
    with open(os.path.join(HERE, "launch.args"), encoding="utf-8") as file:
        arguments = file.read().replace("{resource_dir}", HERE).splitlines()
    jdk = find_jdk()
    become([java_in(jdk), *archive_flags(jdk, arguments[-1]), *arguments, *sys.argv[1:]])


if __name__ == "__main__":
    main()
