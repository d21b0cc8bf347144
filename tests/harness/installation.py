"""A kernel registered under a prefix."""

from __future__ import annotations

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest

from harness import JAR
from jdks import Jdk


@dataclass(frozen=True)
class Installation:
    prefix: Path

    @classmethod
    def of_jar(cls, jdk: Jdk, prefix: Path, *, archive: bool = True) -> Installation:
        if not JAR.exists():
            pytest.exit(f"{JAR} is not built. Run: mvn -DskipTests package", returncode=2)
        environment = {**os.environ, "RXLAB_ARCHIVE": "on" if archive else "off"}
        subprocess.run([jdk.java, "-jar", JAR, "install", "--prefix", prefix], env=environment, check=True)
        return cls(prefix)

    @property
    def data_dir(self) -> Path:
        return self.prefix / "share" / "jupyter"

    @property
    def kernelspec(self) -> Path:
        return self.data_dir / "kernels" / "rxlab"
