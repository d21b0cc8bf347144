"""Every solution passes its checks, and every blank fails them with words that say what to do."""

import queue
from concurrent.futures import ThreadPoolExecutor

import pytest

from course import exercises, files
from harness.kernel import Kernel

NAMES = [path.name for path in files.notebooks_in(files.SOLUTIONS)]
each_exercise = pytest.mark.parametrize("name", NAMES)


def work_through(kernel, path):
    """Each code cell, with its run."""
    kernel.ok("%reset")
    return [(cell, kernel.run(cell.source)) for cell in files.code_cells(files.read(path))]


@pytest.fixture(scope="module")
def attempts(installation, tmp_path_factory, selected):
    """The blank and the solution of each selected exercise, run in two kernels that are reset in between."""
    names = dict.fromkeys(selected("name", "attempts"))
    idle = queue.SimpleQueue()

    def attempt(path):
        kernel = idle.get()
        try:
            return work_through(kernel, path)
        finally:
            idle.put(kernel)

    folder = tmp_path_factory.mktemp("exercises")
    with Kernel(installation.kernelspec, cwd=folder) as one, Kernel(installation.kernelspec, cwd=folder) as other:
        idle.put(one)
        idle.put(other)
        paths = [parent / name for parent in (files.SOLUTIONS, files.EXERCISES) for name in names]
        pool = ThreadPoolExecutor(2)
        yield {path: pool.submit(attempt, path) for path in paths}
        pool.shutdown(cancel_futures=True)


@each_exercise
def test_a_solution_passes_as_nbgrader_needs(attempts, name):
    for cell, run in attempts[files.SOLUTIONS / name].result():
        assert run.status == "ok", f"{cell.source}\n{run.errors}"
        if cell.metadata.nbgrader.grade:
            # nbgrader takes any text on stderr for a failure, and a result for partial credit.
            assert (run.stderr, run.results) == ("", []), cell.source
            assert run.stdout.count("✓") == cell.source.count("expect"), cell.source


@each_exercise
def test_a_blank_compiles_and_its_check_says_what_to_do(attempts, name):
    for cell, run in attempts[files.EXERCISES / name].result():
        if cell.metadata.nbgrader.grade:
            assert run.status == "error", cell.source
            assert "Write your answer here, and run its cell." in run.reply["evalue"], cell.source
        else:
            assert run.status == "ok", f"{cell.source}\n{run.errors}"


@each_exercise
def test_each_question_has_hints_an_answer_and_a_check(name):
    cells = files.read(files.EXERCISES / name).cells
    answers = [index for index, cell in enumerate(cells) if cell.metadata.get("nbgrader", {}).get("solution")]

    assert len(answers) >= 3
    for index in answers:
        assert "<summary>Hint</summary>" in cells[index - 1].source
        assert cells[index + 1].metadata.nbgrader.grade


def test_the_exercises_are_what_the_solutions_make():
    assert not exercises.drifted(), "Edit notebooks/solutions/, and run: install/course refresh"
