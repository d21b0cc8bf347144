"""System.in, through the front end."""

import pytest


def prompts(run):
    return run.contents("input_request")


def answer(kernel, run, number, text):
    kernel.wait_until(lambda: len(prompts(run)) == number)
    kernel.client.input(text)


def test_two_lines_take_exactly_two_prompts(kernel):
    code = 'var lines = new Scanner(System.in); System.out.print("Name? "); lines.nextLine() + "|" + lines.nextLine()'
    run = kernel.start(code, allow_stdin=True)
    answer(kernel, run, 1, "é世😀")
    answer(kernel, run, 2, "")
    assert kernel.finish(run).result == "é世😀|"
    assert (len(prompts(run)), run.stdout) == (2, "Name? ")


def test_what_a_cell_leaves_unread_does_not_reach_the_next(kernel):
    for text, first_byte in (("ébc", "195"), ("z", "122")):
        run = kernel.start("System.in.read()", allow_stdin=True)
        answer(kernel, run, 1, text)
        assert kernel.finish(run).result == first_byte


def test_an_interrupt_frees_a_prompt_and_its_late_answer_is_dropped(kernel):
    run = kernel.start("new Scanner(System.in).nextLine()", allow_stdin=True)
    kernel.wait_until(lambda: prompts(run))
    kernel.interrupt()
    assert "Interrupted" in kernel.finish(run).error
    kernel.client.input("late")
    run = kernel.start("new Scanner(System.in).nextLine()", allow_stdin=True)
    answer(kernel, run, 1, "fresh")
    assert kernel.finish(run).result == "fresh"


@pytest.mark.parametrize("allowed", [True, False])
def test_input_can_end(kernel, allowed):
    run = kernel.start("System.in.read()", allow_stdin=allowed)
    if allowed:
        answer(kernel, run, 1, "\x04")
    assert kernel.finish(run).result == "-1"
    assert ("takes no input" in run.stderr) != allowed
