"""How the launcher chooses among the Javas on a laptop."""

import pytest

from rxlab.launch import find_jdk


@pytest.fixture(autouse=True)
def no_java(monkeypatch):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", "")


def java_home(folder, release, tools=("java", "javac")):
    (folder / "bin").mkdir(parents=True)
    (folder / "release").write_bytes(release.encode())
    for tool in tools:
        (folder / "bin" / tool).touch()
    return str(folder)


@pytest.mark.parametrize("release", ['JAVA_VERSION="17.0.15"\n', 'JAVA_VERSION="21"\r\n', 'JAVA_VERSION="26-ea"'])
def test_java_home_comes_before_path(monkeypatch, tmp_path, jdk, release):
    monkeypatch.setenv("JAVA_HOME", java_home(tmp_path, release))
    monkeypatch.setenv("PATH", str(jdk.java.parent))

    assert find_jdk() == str(tmp_path)


@pytest.mark.parametrize(("version", "named"), [("1.8.0_402", "version 8"), ("11.0.22", "version 11")])
def test_an_old_java_is_named_and_passed_over(monkeypatch, tmp_path, jdk, version, named):
    monkeypatch.setenv("JAVA_HOME", java_home(tmp_path, f'JAVA_VERSION="{version}"'))
    with pytest.raises(SystemExit, match=f"is {named}. Install a JDK"):
        find_jdk()

    monkeypatch.setenv("PATH", str(jdk.java.parent))
    assert find_jdk() == str(jdk.home)


def test_a_stale_java_home_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))

    with pytest.raises(SystemExit, match=r"JAVA_HOME is .*, which has no bin/java"):
        find_jdk()


def test_a_shim_is_asked_where_its_jdk_is(monkeypatch, tmp_path, jdk):
    (tmp_path / "java").write_text(f'#!/bin/sh\nexec "{jdk.java}" "$@"\n')
    (tmp_path / "java").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))

    assert find_jdk() == str(jdk.home)


def test_a_jre_with_the_compilers_modules_runs_the_kernel_but_cannot_build_it(monkeypatch, tmp_path):
    release = 'JAVA_VERSION="17"\nMODULES="java.base jdk.compiler jdk.jshell"'
    monkeypatch.setenv("JAVA_HOME", java_home(tmp_path, release, tools=["java"]))

    assert find_jdk() == str(tmp_path)
    with pytest.raises(SystemExit, match="JRE with no compiler"):
        find_jdk(to_build=True)
