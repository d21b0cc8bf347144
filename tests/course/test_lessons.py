"""Every lesson runs, shows what it was saved with, and has the shape that the index promises."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from course import files, lessons

INDEX, *LESSONS = files.notebooks_in(files.NOTEBOOKS)
each_lesson = pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)


def prose(path):
    return "\n".join(cell.source for cell in files.read(path).cells if cell.cell_type == "markdown")


@pytest.fixture(scope="module")
def runs(installation, selected):
    """The lessons that were selected, running two at a time ahead of their tests."""
    wanted = selected("path", "runs")
    pool = ThreadPoolExecutor(2)
    yield {path: pool.submit(lessons.run, path) for path in wanted}
    pool.shutdown(cancel_futures=True)


@each_lesson
def test_a_lesson_shows_what_it_was_saved_with(runs, path):
    reports = lessons.stale(files.read(path), runs[path].result())

    assert not reports, "\n\n".join([f"Run: install/course refresh {path.stem}", *reports])


@each_lesson
def test_a_lesson_asks_for_predictions_and_leads_on(path):
    text = prose(path)
    following = [*LESSONS, INDEX][LESSONS.index(path) + 1]

    assert text.count("**Predict.**") >= 4
    assert "**Try it.**" in text
    assert "## Recap" in text
    assert f"(exercises/{path.name})" in text
    assert f"({following.name})" in text
    assert f"({path.name})" in prose(INDEX)


@each_lesson
def test_a_saved_lesson_is_small_and_needs_no_kernel_to_read(path):
    saved = path.read_text(encoding="utf-8")
    outputs = [output for cell in files.code_cells(files.read(path)) for output in cell.outputs]

    assert len(saved) < 250_000
    assert saved == files.text_of(files.read(path))
    assert "vnd.jupyter.widget" not in saved
    assert not [output.text for output in outputs if output.get("name") == "stderr"]
    for cell in files.code_cells(files.read(path)):
        assert not re.search(r"127\.0\.0\.1|localhost|\w@[0-9a-f]{6,}|\d{4}-\d\d-\d\d", lessons.shown(cell))
