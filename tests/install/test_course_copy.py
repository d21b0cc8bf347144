"""rxlab course: handing out the notebooks."""

from harness import ROOT
from harness.commands import project_files, refuses, succeeds


def contents(folder):
    return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*") if file.is_file()}


def test_the_copy_is_the_notebooks_without_the_solutions(rxlab, tmp_path):
    notebooks = [file.relative_to("notebooks") for file in project_files() if file.parts[0] == "notebooks"]
    course = {file: (ROOT / "notebooks" / file).read_bytes() for file in notebooks if file.parts[0] != "solutions"}

    succeeds(*rxlab, "course", cwd=tmp_path)

    assert course
    assert contents(tmp_path / "rxlab-course") == course


def test_a_second_copy_restores_what_is_missing_and_keeps_a_learners_work(rxlab, tmp_path):
    folder = tmp_path / "my course"
    succeeds(*rxlab, "course", folder)
    fresh = contents(folder)
    lesson = min(folder.glob("*.ipynb"))
    lesson.write_text("my work")

    assert f"Kept your {lesson.name}" in succeeds(*rxlab, "course", folder)
    assert lesson.read_text() == "my work"

    lesson.unlink()
    assert "Copied 1 of" in succeeds(*rxlab, "course", folder)
    assert contents(folder) == fresh


def test_a_file_cannot_hold_the_course(rxlab):
    assert "is a file" in refuses(*rxlab, "course", __file__)
