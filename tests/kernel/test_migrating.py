"""What notebooks written for IJava and JJava rely on."""

import os
import subprocess

import pytest


def test_their_default_imports_are_there(kernel):
    names = ["ArrayList", "File", "BigInteger", "URI", "Callable", "Preferences", "Pattern", "LocalDate"]
    assert kernel.ok(f"List.of({', '.join(f'{name}.class' for name in names)}).size()").result == str(len(names))


def test_their_functions_are_there(kernel):
    run = kernel.ok('printf("%d!", 3); eval("int evaluated = 4; evaluated + 1")')
    assert (run.stdout, run.result) == ("3!", "5")
    assert "evaluated" in kernel.ok('lineMagic("vars", List.of())').result
    assert kernel.ok('cellMagic("rx", List.of("--title", "two words"), "evaluated")').displays
    assert kernel.ok('display("<b>x</b>", "text/html");').display.html == "<b>x</b>"
    assert kernel.ok('kernel().getIO().display.display(render("through io"));').display.text == "through io"


def test_display_data_is_shown_as_it_is(kernel):
    run = kernel.ok('var own = render("text"); own.putJSON("{\\"a\\": [1]}"); own')
    assert run.results == [{"text/plain": "text", "application/json": {"a": [1]}}]


def test_a_notebook_can_register_a_renderer(kernel):
    run = kernel.ok("""
        import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
        record Bold(String text) {}
        io.github.spencerpark.ijava.IJava.getKernelInstance().getRenderer().createRegistration(Bold.class)
            .preferring(MIMEType.TEXT_HTML)
            .register((bold, context) -> context.renderIfRequested(MIMEType.TEXT_HTML, () -> "<p>" + bold.text()));
        new Bold("x")""")
    assert run.results == [{"text/html": "<p>x", "text/plain": "Bold[text=x]"}]


def test_a_line_magic_may_stand_among_java_or_give_a_value(kernel):
    run = kernel.ok(
        "int amid = 1;\n%types\nObject listed = %vars\nif (amid > 0) {\n  listed = %methods\n}\nlisted != null"
    )
    assert run.result == "true"


@pytest.fixture(scope="module")
def library(jdk, tmp_path_factory):
    folder = tmp_path_factory.mktemp("library")
    source = folder / "Tool.java"
    source.write_text(
        "package lib; public class Tool { public static int n = 7; public static void main() { System.exit(3); } }"
    )
    subprocess.run([jdk.home / "bin" / "javac", "-d", folder / "classes", source], check=True)
    return folder / "classes"


@pytest.mark.parametrize("prefix", ["RXLAB", "JJAVA", "IJAVA"])
def test_their_environment_variables_are_read(start_kernel, tmp_path, library, prefix):
    (tmp_path / "a.jshell").write_text("int fromFile = lib.Tool.n;", encoding="utf-16")
    settings = {
        "CLASSPATH": f"{library}{os.pathsep}{tmp_path / 'absent'}",
        "COMPILER_OPTS": "-g",
        "STARTUP_SCRIPTS_PATH": str(tmp_path / "*.jshell"),
        "STARTUP_SCRIPT": "int fromScript = fromFile + 1;",
        "TIMEOUT": {"RXLAB": "2s", "JJAVA": "2000", "IJAVA": "2 SECONDS"}[prefix],
    }
    kernel = start_kernel(env={f"{prefix}_{name}": value for name, value in settings.items()})
    assert kernel.ok("fromScript").result == "8"
    assert '"named" is null' in kernel.run("{ String named = null; named.length(); }").error
    assert "System.exit(3) was refused" in kernel.run("lib.Tool.main()").error
    assert "more than 2000 ms" in kernel.run("while (true) {}").error


def test_a_bad_setting_is_named_and_ignored(start_kernel):
    env = {"IJAVA_TIMEOUT": "soon", "RXLAB_COMPILER_OPTS": "--nonsense", "JJAVA_STARTUP_SCRIPT": "oops()"}
    run = start_kernel(env=env).ok("1 + 1")
    assert run.result == "2"
    for complaint in ("IJAVA_TIMEOUT is ignored", "RXLAB_COMPILER_OPTS is ignored", "start-up script, line 1"):
        assert complaint in run.stderr
