"""docs/magics.md is what %help says. To write it anew: RXLAB_REWRITE=1 install/test tests/test_reference.py"""

import os
import re
import xml.etree.ElementTree as ET

from harness import ROOT

PAGE = ROOT / "docs" / "magics.md"


def read(display):
    """The heading, paragraphs and table rows of one page of help."""
    page = ET.fromstring(display.html)
    heading, *paragraphs = ("".join(paragraph.itertext()) for paragraph in page.iter("p"))
    return heading, paragraphs, [["".join(cell.itertext()) for cell in row] for row in page.iter("tr")]


def markdown(text):
    return re.sub(r"([<*|_$])", r"\\\1", text)


def test_the_reference_page_is_current(kernel):
    listing = kernel.ok("%help")
    assert listing.stderr == "", "picocli reads an argument's description as a format, so write % as %%"
    _, introduction, magics = read(listing.display)
    sections = {}
    for name, summary in magics:
        assert summary.endswith("."), f"{name} has no summary"
        for usage, paragraphs, arguments in map(read, kernel.ok(f"%help {name}").displays):
            assert all(meaning for _, meaning in arguments), f"an argument of {name} is not described"
            rows = [f"| `{term}` | {markdown(meaning)} |" for term, meaning in arguments]
            table = ["\n".join(["| Argument | Meaning |", "|---|---|", *rows])] if rows else []
            sections[usage] = [f"## `{usage}`", *map(markdown, paragraphs), *table]
    parts = ["# Magics", "<!-- Made from %help by tests/test_reference.py. -->", *introduction]
    expected = "\n\n".join(parts + [part for section in sections.values() for part in section]) + "\n"

    if os.environ.get("RXLAB_REWRITE"):
        PAGE.write_text(expected, encoding="utf-8")
    assert PAGE.read_text(encoding="utf-8") == expected, __doc__
