"""Makes the class-data archive in the background: archive.py FILE INSTALLER_COMMAND...

launch.py starts it, from the copy that stands beside it in the kernelspec.
"""

import os
import subprocess
import sys
import time
from pathlib import Path

KEPT_ARCHIVES = 3
ABANDONED_SECONDS = 3600


def step_aside() -> None:
    """Outlives the kernel, yields the processor to it, and takes turns with the installation's other users."""
    if sys.platform != "win32":
        import fcntl

        if os.fork():
            os._exit(0)
        os.setpgrp()
        os.nice(19)
        try:
            fcntl.flock(os.open(__file__, os.O_RDONLY), fcntl.LOCK_EX)
        except OSError:
            # Some network file systems have no such lock, and all that it saves is time.
            return


def tidy(folder: Path) -> None:
    archives = sorted(folder.glob("*.jsa"), key=lambda file: file.stat().st_mtime)
    abandoned = [file for file in folder.glob("*.jsa.*") if time.time() - file.stat().st_mtime > ABANDONED_SECONDS]
    for file in archives[:-KEPT_ARCHIVES] + abandoned:
        file.unlink(missing_ok=True)


def main() -> None:
    archive, installer = Path(sys.argv[1]), sys.argv[2:]
    step_aside()
    if not archive.exists():
        subprocess.run([*installer, "archive", str(archive)], check=False)
    if archive.exists():
        for claim in archive.parent.glob(f"{archive.name}.*.try"):
            claim.unlink(missing_ok=True)
    tidy(archive.parent)


if __name__ == "__main__":
    main()
