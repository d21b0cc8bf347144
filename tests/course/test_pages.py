"""The course as static pages, and a lesson through plain nbconvert."""

import base64
import subprocess
import sys
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest
from bs4 import BeautifulSoup

from course import files, pages

PICTURE = "img[alt^='Marble diagram']"


def parse(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def saved_pictures(lesson):
    outputs = [output for cell in files.code_cells(files.read(lesson)) for output in cell.outputs]
    html = "".join(output.get("data", {}).get("text/html", "") for output in outputs)
    return [image["src"] for image in BeautifulSoup(html, "html.parser").select(PICTURE)]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return pages.export(tmp_path_factory.mktemp("site")).parent


def test_diagrams_survive_nbconvert(tmp_path):
    lesson = files.NOTEBOOKS / "01-first-stream.ipynb"

    subprocess.run([sys.executable, "-m", "nbconvert", "--to", "html", "--output-dir", tmp_path, lesson], check=True)

    pictures = [image["src"] for image in parse(tmp_path / "01-first-stream.html").select(PICTURE)]
    assert len(pictures) >= 3
    assert pictures == saved_pictures(lesson)
    for picture in pictures:
        assert ElementTree.fromstring(base64.b64decode(picture.partition(",")[2])).tag.endswith("svg")


def test_every_page_is_reached_from_the_first_and_no_link_is_broken(site):
    reached, waiting = set(), [site / "index.html"]
    while waiting:
        page = waiting.pop().resolve()
        if page not in reached and page.suffix == ".html":
            links = [urlsplit(element["href"]) for element in parse(page).select("[href]")]
            assert not [link for link in links if link.scheme], f"{page.name} needs the network"
            waiting += [page.parent / link.path for link in links if link.path]
        assert page.is_file()
        reached.add(page)

    assert reached == {path.resolve() for path in site.rglob("*.*")}
    assert len(reached) == 2 * len(files.notebooks_in(files.NOTEBOOKS)) + 1


def test_the_solutions_are_left_out(site):
    assert not [page for page in site.rglob("*.html") if "BEGIN SOLUTION" in page.read_text(encoding="utf-8")]


def test_a_browser_draws_every_diagram_with_no_network(site, browser):
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        for lesson in files.notebooks_in(files.NOTEBOOKS):
            page.goto((site / lesson.name).with_suffix(".html").as_uri())
            drawn = page.locator(PICTURE).evaluate_all("all => all.filter(i => i.naturalWidth).map(i => i.src)")
            assert drawn == saved_pictures(lesson)
            assert page.title() == files.read(lesson).cells[0].source.splitlines()[0].removeprefix("# ")
