"""Every ```java block in the manual runs: in page order, in one kernel for each page."""

import re
import textwrap

import pytest

from harness import ROOT

JAVA_BLOCK = re.compile(r"^ *(`{3,})java\b[^\n]*\n(.*?)^ *\1 *$", re.MULTILINE | re.DOTALL)


def examples(page):
    """The line and the code of each block."""
    text = page.read_text(encoding="utf-8")
    return [(text.count("\n", 0, block.start()) + 1, textwrap.dedent(block[2])) for block in JAVA_BLOCK.finditer(text)]


PAGES = [page for page in [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/**/*.md"))] if examples(page)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_run(page, fresh_kernel):
    for line, code in examples(page):
        run = fresh_kernel.run(code.rstrip())
        assert run.status == "ok", f"{page.relative_to(ROOT)}:{line}\n{code}\n{run.error}"


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_every_link_leads_to_a_file_and_a_heading(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for file, heading in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / file if file else page
        assert target.exists(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles], file
