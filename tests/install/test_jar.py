"""java -jar rxlab.jar: install, uninstall and doctor."""

import json
import shutil
import sys
import zipfile
from pathlib import Path

import pytest

from harness import JAR
from harness.commands import ARCHIVING, assert_draws_a_stream, command, refuses, succeeds, uses_the_archive
from harness.installation import Installation
from harness.kernel import Kernel

NO_JUPYTER = dict.fromkeys(["JUPYTER_PATH", "JUPYTER_DATA_DIR", "XDG_DATA_HOME", "VIRTUAL_ENV", "CONDA_PREFIX"])


@pytest.fixture
def installed(jdk, tmp_path):
    """An installation that the test may damage."""
    return Installation.of_jar(jdk, tmp_path, archive=False)


def read_spec(kernelspec):
    return json.loads((kernelspec / "kernel.json").read_text(encoding="utf-8"))


def edit_spec(kernelspec, **changes):
    (kernelspec / "kernel.json").write_text(json.dumps({**read_spec(kernelspec), **changes}), encoding="utf-8")


def test_the_kernelspec_names_java_by_its_absolute_path(installation, jdk):
    spec = read_spec(installation.kernelspec)

    assert Path(spec["argv"][0]) == jdk.java
    assert (spec["display_name"], spec["language"], spec["interrupt_mode"]) == ("Java (RxLab)", "java", "message")


def test_the_kernel_needs_neither_the_jar_nor_a_plain_path(jdk, tmp_path):
    jar = shutil.copy(JAR, tmp_path / "Rx Lab (1).jar")
    prefix = tmp_path / "Zoë's 100% #1 a=b folder"
    succeeds(
        jdk.java, "-jar", jar, "install", "--prefix", prefix.name, cwd=tmp_path, env={"LC_ALL": "C.UTF-8", **ARCHIVING}
    )
    jar.unlink()

    with Kernel(Installation(prefix).kernelspec, env={"PATH": "", "LC_ALL": "C.UTF-8"}) as kernel:
        assert_draws_a_stream(kernel)
        assert uses_the_archive(kernel)


def test_jupyter_lists_a_users_kernel_until_it_is_uninstalled(rxlab, tmp_path):
    env = {**NO_JUPYTER, "HOME": tmp_path}

    def listed():
        return json.loads(succeeds(sys.executable, "-m", "jupyter", "kernelspec", "list", "--json", env=env))[
            "kernelspecs"
        ]

    succeeds(*rxlab, "install", "--name", "Workshop", env=env)
    assert Path(listed()["workshop"]["resource_dir"]).is_relative_to(tmp_path)
    succeeds(*rxlab, "uninstall", "--name", "Workshop", env=env)
    assert "workshop" not in listed()


def test_sys_prefix_asks_the_python_on_path(rxlab, tmp_path):
    succeeds(sys.executable, "-m", "venv", "--without-pip", tmp_path)

    succeeds(*rxlab, "install", "--sys-prefix", env={**NO_JUPYTER, "PATH": tmp_path / "bin"})

    assert (Installation(tmp_path).kernelspec / "kernel.json").exists()


def test_sys_prefix_with_no_python_says_what_to_do(rxlab, tmp_path):
    assert "found no Python" in refuses(*rxlab, "install", "--sys-prefix", env={**NO_JUPYTER, "PATH": tmp_path})


def test_installing_again_leaves_nothing_of_the_old_release(rxlab, installed):
    old = installed.kernelspec / "lib" / "old.jar"
    old.touch()

    succeeds(*rxlab, "install", "--prefix", installed.prefix)

    assert not old.exists()
    assert list(installed.kernelspec.parent.iterdir()) == [installed.kernelspec]


@pytest.mark.parametrize("verb", ["install", "uninstall"])
def test_another_kernel_of_the_same_name_is_left_alone(rxlab, tmp_path, verb):
    other = Installation(tmp_path).kernelspec / "kernel.json"
    other.parent.mkdir(parents=True)
    other.write_text('{"argv": ["other"]}')

    assert "is not RxLab" in refuses(*rxlab, verb, "--prefix", tmp_path)
    assert other.read_text() == '{"argv": ["other"]}'


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["install", "--prefix", ".", "--name", ".."], "cannot name a kernel"),
        (["install", "--prefix", ".", "--name", "my kernel"], "cannot name a kernel"),
        (["install", "--prefix", "a:b"], "the path holds ':'"),
        (["install", "--prefix", "file"], "Not a directory"),
        (["uninstall", "--prefix", "."], "No kernel named rxlab"),
        (["doctor", "--prefix", "."], "No kernel named rxlab"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_nothing(rxlab, tmp_path, arguments, complaint):
    (tmp_path / "file").touch()

    assert complaint in refuses(*rxlab, *arguments, cwd=tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_two_places_at_once_are_refused(rxlab, tmp_path):
    done = command(*rxlab, "install", "--user", "--prefix", tmp_path, env={**NO_JUPYTER, "HOME": tmp_path})

    assert done.returncode == 2
    assert "mutually exclusive" in done.stderr


@pytest.mark.parametrize("verb", ["install", "doctor"])
def test_a_jre_is_told_to_get_a_jdk(jre, tmp_path, verb):
    assert "is a JRE with no compiler" in refuses(jre / "bin" / "java", "-jar", JAR, verb, "--prefix", tmp_path)


def test_java_8_can_load_the_class_that_says_it_is_too_old():
    bootstrap = zipfile.ZipFile(JAR).read("rxlab/install/internal/Bootstrap.class")

    assert int.from_bytes(bootstrap[6:8], "big") == 52


def test_doctor_finds_the_kernel_as_jupyter_does_and_runs_a_stream(rxlab, installation, jdk):
    report = succeeds(*rxlab, "doctor")

    assert str(installation.kernelspec) in report
    assert f"Java {jdk.version} in {jdk.home}" in report
    assert "ok  It draws a %%rx stream" in report


def test_doctor_names_a_jdk_that_has_gone(rxlab, installed):
    gone = str(installed.prefix / "gone" / "java")
    edit_spec(installed.kernelspec, argv=[gone])

    assert gone in refuses(*rxlab, "doctor", "--prefix", installed.prefix)


def test_doctor_shows_why_the_kernel_died(rxlab, installed):
    edit_spec(installed.kernelspec, env={"JDK_JAVA_OPTIONS": "-Xmx1m"})

    done = command(*rxlab, "doctor", "--prefix", installed.prefix)

    assert done.returncode == 1
    assert "The kernel ended with status 1" in done.stderr
    assert "heap" in done.stderr
