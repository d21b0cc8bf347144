"""The class-data archive: who makes it, and what happens when it cannot be made or does not fit."""

import json
import os
import shutil
import subprocess
import sys
import time

import psutil
import pytest

import jdks
from harness import JAR
from harness.commands import ARCHIVING, assert_draws_a_stream, succeeds, uses_the_archive
from harness.installation import Installation
from harness.kernel import Kernel
from rxlab import archive, launch


def test_the_jar_installs_an_archive_that_the_kernel_uses(kernel):
    assert uses_the_archive(kernel)


def test_the_first_redefinition_precedes_the_compiler_and_every_library(start_kernel, jdk, tmp_path):
    """Or Java 17 may crash, as Agent explains. A class path has ASM loaded at the very start."""
    if jdk.version >= 25:
        pytest.skip("This Java loads all archived classes before the kernel's code runs, and has no such fault.")
    options = "-Xlog:class+load:file=loaded.log:none"
    kernel = start_kernel(env={"JDK_JAVA_OPTIONS": options, "RXLAB_CLASSPATH": str(tmp_path)})
    kernel.ok("int woven = 1;")

    before, redefined, after = (tmp_path / "loaded.log").read_text().partition("__VM_RedefineClasses__")
    assert redefined
    assert "\norg.objectweb.asm.MethodVisitor " in after
    assert "jshell.Engine " not in before


@pytest.mark.parametrize("fault", ["missing", "no archive", "other jars", "other JDK"])
def test_an_archive_that_does_not_fit_is_done_without_in_silence(installation, jdk, tmp_path, fault):
    spec = json.loads((installation.kernelspec / "kernel.json").read_text(encoding="utf-8"))
    original, copy = installation.kernelspec / "classes.jsa", tmp_path / "classes.jsa"
    spec["argv"][1] = f"-XX:SharedArchiveFile={copy}"
    if fault != "missing":
        shutil.copy(original, copy)
    if fault == "no archive":
        copy.write_text("text")
    elif fault == "other jars":
        spec["argv"][-2] = str(Installation.of_jar(jdk, tmp_path, archive=False).kernelspec / "launcher.jar")
    elif fault == "other JDK":
        others = {jdks.default(), jdks.newest()} - {jdk}
        spec["argv"][0] = str(others.pop().java) if others else pytest.skip("There is only one JDK.")
    (tmp_path / "unfit").mkdir()
    (tmp_path / "unfit" / "kernel.json").write_text(json.dumps(spec), encoding="utf-8")

    with Kernel(tmp_path / "unfit") as kernel:
        assert kernel.ok("6 * 7").result == "42"
        assert not uses_the_archive(kernel)
        assert kernel.log == ""


@pytest.fixture(scope="module")
def unpacked(jdk, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel") / "rxlab"
    succeeds(jdk.java, "-jar", JAR, "wheel-kernelspec", folder)
    for script in (launch, archive):
        shutil.copy(script.__file__, folder)
    return folder


class Pip:
    """The kernelspec as pip leaves it, with a user's cache of its own."""

    def __init__(self, unpacked, jdk, folder):
        self.kernelspec = shutil.copytree(unpacked, Installation(folder).kernelspec)
        self.shared = Installation(folder).data_dir / "rxlab-cache"
        self.private = folder / "cache" / "rxlab"
        self.env = {**ARCHIVING, "JAVA_HOME": str(jdk.home), "XDG_CACHE_HOME": str(self.private.parent)}

    def makers(self):
        script = str(self.kernelspec / "archive.py")
        return [process for process in psutil.process_iter(["cmdline"]) if script in (process.info["cmdline"] or [])]

    def launch(self, times=1):
        """With no connection file, so each kernel ends at once."""
        command = [sys.executable, "-I", "-S", self.kernelspec / "launch.py"]
        options = {"env": {**os.environ, **self.env}, "stderr": subprocess.PIPE, "text": True}
        for process in [subprocess.Popen(command, **options) for _ in range(times)]:
            assert "Give one argument" in process.communicate()[1]

    def await_makers(self):
        while self.makers():
            time.sleep(0.1)


@pytest.fixture
def pip(unpacked, jdk, tmp_path):
    installed = Pip(unpacked, jdk, tmp_path)
    yield installed
    installed.await_makers()


@pytest.fixture
def attempts(pip, tmp_path):
    """Puts a maker in place that only notes which file it was asked for, and so always fails."""
    log = tmp_path / "attempts.txt"
    log.touch()
    (pip.kernelspec / "archive.py").write_text(f"import sys; print(sys.argv[1], file=open({str(log)!r}, 'a'))")
    return lambda: log.read_text().splitlines()


def test_pips_first_kernel_orders_an_archive_that_outlives_it_and_serves_the_next(pip, tmp_path):
    script = 'java.nio.file.Files.writeString(java.nio.file.Path.of("ran"), "");'
    with Kernel(pip.kernelspec, env={**pip.env, "RXLAB_STARTUP_SCRIPT": script}, cwd=tmp_path) as kernel:
        assert psutil.Process(kernel.pid).children() == []
    pip.await_makers()

    assert [file.suffix for file in pip.shared.iterdir()] == [".jsa"]
    assert not (tmp_path / "ran").exists()
    with Kernel(pip.kernelspec, env=pip.env) as kernel:
        assert uses_the_archive(kernel)
        assert_draws_a_stream(kernel)
        assert kernel.log == ""


def test_kernels_that_start_together_or_after_a_failure_make_one_attempt(pip, attempts):
    period = int(time.time()) // launch.RETRY_SECONDS

    pip.launch(times=8)
    pip.launch()

    assert 1 <= len(attempts()) <= 1 + int(time.time()) // launch.RETRY_SECONDS - period


def test_a_new_installation_orders_a_new_archive(pip, attempts):
    pip.launch()
    os.utime(pip.kernelspec / "launcher.jar", (1, 1))
    pip.launch()

    assert len(set(attempts())) == 2


# A file in a folder's place stops root too, which permissions would not.
def test_an_unwritable_installation_leaves_the_archive_to_the_users_cache(pip, attempts):
    pip.shared.touch()

    pip.launch()

    assert [os.path.split(file)[0] for file in attempts()] == [str(pip.private)]


def test_with_nowhere_to_write_the_kernel_starts_in_silence(pip, attempts):
    pip.shared.touch()
    pip.private.parent.touch()

    with Kernel(pip.kernelspec, env=pip.env) as kernel:
        assert kernel.ok("6 * 7").result == "42"
        assert kernel.log == ""
    assert attempts() == []


def test_only_the_newest_archives_and_the_work_in_progress_are_kept(tmp_path):
    for age, name in enumerate(["a.jsa", "b.jsa", "c.jsa", "d.jsa", "e.jsa.7.part"]):
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (100 - age, 100 - age))
    (tmp_path / "f.jsa.8.part").touch()

    archive.tidy(tmp_path)

    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.jsa", "b.jsa", "c.jsa", "f.jsa.8.part"]
