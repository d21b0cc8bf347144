"""The pip package, built from a copy of the project and tried in clean environments after that copy is deleted."""

import json
import shutil
import sys
from pathlib import Path

import psutil
import pytest

from harness.commands import assert_draws_a_stream, clone, refuses, succeeds
from harness.installation import Installation
from harness.kernel import Kernel


def pip(environment, *arguments, **options):
    succeeds(sys.executable, "-m", "pip", "--python", environment / "bin" / "python", *arguments, **options)


def new_environment(folder):
    succeeds(sys.executable, "-m", "venv", "--without-pip", folder)
    return folder


@pytest.fixture(scope="module")
def environments(tmp_path_factory):
    folder = tmp_path_factory.mktemp("with spaces") / "My Files"
    source = clone(folder / "source")
    made = {way: new_environment(folder / way) for way in ("folder", "wheel", "git")}
    pip(made["folder"], "install", "./install", cwd=source)
    pip(made["git"], "install", f"git+{source.as_uri()}#subdirectory=install")
    # This makes the wheel by way of a source distribution, so it tries that too.
    succeeds(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, source / "install")
    shutil.rmtree(source)
    pip(made["wheel"], "install", "--no-index", *folder.glob("*.whl"))
    return made


@pytest.fixture
def kernelspec(environments):
    return Installation(environments["wheel"]).kernelspec


@pytest.fixture
def rxlab(environments):
    return environments["wheel"] / "bin" / "rxlab"


@pytest.mark.parametrize("way", ["folder", "wheel", "git"])
def test_pip_install_registers_a_kernel_that_draws_a_stream(environments, way):
    with Kernel(Installation(environments[way]).kernelspec) as kernel:
        assert_draws_a_stream(kernel)


def test_the_launcher_becomes_the_jvm_that_the_jar_would_start(kernelspec, installation, jdk):
    jars_command = json.loads((installation.kernelspec / "kernel.json").read_text(encoding="utf-8"))["argv"]

    with Kernel(kernelspec, env={"JAVA_HOME": str(jdk.home), "PATH": ""}) as kernel:
        running = psutil.Process(kernel.pid).cmdline()

    jars_command.remove(f"-XX:SharedArchiveFile={installation.kernelspec / 'classes.jsa'}")
    assert [word.replace(str(kernelspec), str(installation.kernelspec)) for word in running[:-1]] == jars_command[:-1]


def test_the_wheel_carries_the_notices(kernelspec, installation):
    name = "THIRD-PARTY-NOTICES.txt"

    assert (kernelspec / name).read_bytes() == (installation.kernelspec / name).read_bytes()
    assert (kernelspec / "licenses" / "MPL-2.0.txt").exists()


def test_doctor_needs_only_java_on_path(rxlab, kernelspec, jdk):
    report = succeeds(rxlab, "doctor", env={"JAVA_HOME": None, "PATH": jdk.java.parent})

    assert str(kernelspec) in report
    assert "RxLab works" in report


def test_the_course_comes_with_the_wheel(rxlab, tmp_path):
    succeeds(rxlab, "course", tmp_path)

    assert list(tmp_path.glob("01-*.ipynb"))


def test_a_jre_is_diagnosed_by_the_launcher_and_by_the_command(rxlab, kernelspec, jre):
    only_jre = {"JAVA_HOME": None, "PATH": jre / "bin"}

    assert "is a JRE with no compiler" in refuses(sys.executable, kernelspec / "launch.py", "x.json", env=only_jre)
    assert "is a JRE with no compiler" in refuses(rxlab, "doctor", env=only_jre)


def test_the_installer_leaves_pips_kernel_to_pip(rxlab, environments):
    assert "pip uninstall rxlab" in refuses(rxlab, "uninstall", "--prefix", environments["wheel"])


def test_a_copy_registered_for_another_jupyter_is_an_ordinary_installation(rxlab, tmp_path):
    succeeds(rxlab, "install", "--prefix", tmp_path)

    assert "RxLab works" in succeeds(rxlab, "doctor", "--prefix", tmp_path)


def test_pip_uninstall_removes_the_kernel(environments, tmp_path):
    environment = new_environment(tmp_path)
    pip(environment, "install", "--no-index", *Path(environments["wheel"]).parent.glob("*.whl"))

    pip(environment, "uninstall", "--yes", "rxlab")

    assert not Installation(environment).kernelspec.exists()
