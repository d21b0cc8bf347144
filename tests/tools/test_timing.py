"""%time, %%time and %%timeit. Times are only ever held to lower bounds, which a busy machine cannot break."""

import re

import pytest

UNITS = {"ns": 1e-9, "µs": 1e-6, "ms": 1e-3, "s": 1}
QUICK = "%%timeit --for 150ms\n"


def seconds(text):
    """Each time in the text."""
    return [float(number) * UNITS[unit] for number, unit in re.findall(r"([\d.]+) (ns|µs|ms|s)\b", text)]


def test_time_keeps_the_value_and_the_variables(kernel):
    run = kernel.ok("%%time\nint timed = 20;\nThread.sleep(50);\ntimed + 1")

    wall, cpu, in_all = seconds(run.stdout)
    assert run.result == "21"
    assert cpu < 0.05 <= wall < in_all
    assert kernel.ok("%time timed * 2").result == "40"
    assert kernel.ok("int initial = %time timed + 2\ninitial").result == "22"


def test_time_says_that_it_did_not_subscribe(kernel):
    assert "time to build the stream" in kernel.ok("%time Flowable.never()").stdout


def test_timeit_runs_the_loops_asked_for_after_one_to_warm_up(kernel):
    kernel.ok("int laps = 0;")

    run = kernel.ok("%%timeit -n 3 -r 2 --for 1ms\nThread.sleep(10)\nlaps++")

    assert "median of 2 runs of 3 loops" in run.stdout
    assert min(seconds(run.stdout)) >= 0.01
    assert run.result is None
    assert kernel.ok("laps").result == "7"


@pytest.mark.parametrize(
    "body",
    [
        "Math.pow(base, 1.7)",
        "Math.pow(base, 1.7);\nThread.onSpinWait();\n1",
        "double unread = Math.pow(base, 1.7);",
        "base2 = Math.pow(base, 1.7);",
    ],
)
def test_timeit_keeps_the_jit_from_removing_the_work(kernel, body):
    kernel.ok("double base = 2.5, base2 = 0;")

    assert seconds(kernel.ok(f"%%timeit --for 500ms\n{body}").stdout)[0] > 3e-9


@pytest.mark.parametrize(
    "body",
    [
        "int sum = 0\nfor (int i = 0; i < 9; i++) sum += i;\nMath.sqrt(sum) // of a variable that is not final",
        "var list = new ArrayList<String>();\nlist.add(null);\nlist.clear();\nlist.trimToSize()",
        "import java.time.Year\nrecord Lap(int n) {}\nLap lap() { return new Lap(Year.MIN_VALUE); }\nlap()",
        "int unset;\n'c'\n1.5f\ntrue\nnull",
        "List.of(1, 2, 3)",
    ],
)
def test_timeit_takes_what_a_cell_would(kernel, body):
    assert " per loop (" in kernel.ok(QUICK + body).stdout


def test_timeit_has_a_line_form(kernel):
    assert " per loop (" in kernel.ok("%timeit Thread.sleep(1)").stdout


@pytest.mark.parametrize(
    ("code", "words"),
    [
        (QUICK + "Thread.yield();\nMath.abs(nosuch)", "line 3: cannot find symbol"),
        (QUICK + 'Thread.yield();\n\nInteger.parseInt("x")', "line 4"),
        (QUICK + 'throw new IOException("lost");', "IOException: lost"),
        (QUICK + "Flowable.timer(1, TimeUnit.MILLISECONDS).map(n -> 1 / n.intValue())", "ArithmeticException"),
        (QUICK + 'int y = "a";\ny', '    int y = "a";\n            ^^^'),
        (QUICK + "int a = 0;\n1 / a", "line 3: 1 / a"),
        (QUICK + "Math.abs(", "line 2"),
        (QUICK + "break;", "would end the timing"),
        (QUICK, "nothing to time"),
        ("%%timeit -n 0\n1", "--loops needs"),
        ("%%timeit -n 5\nFlowable.just(1)", "Remove --loops"),
        ("%timeit -n 5 1 + 1", "takes only code"),
        ("%time", "needs code"),
        ("%%time\n", "no code below"),
    ],
)
def test_a_fault_is_reported_in_the_cells_own_terms(kernel, code, words):
    error = kernel.run(code).error

    assert words in error
    assert "$loop" not in error


@pytest.mark.parametrize(
    ("stream", "words"),
    [
        ("Flowable.range(0, 100).map(n -> n + 1)", "of 100 values"),
        ("Observable.range(0, 100).observeOn(Schedulers.computation())", "of 100 values"),
        ("Publishers.of(1, 2, 3)", "of 3 values"),
        ("java.util.stream.IntStream.range(0, 5)", "of 5 values"),
        ("CompletableFuture.supplyAsync(() -> 1)", "of 1 value;"),
        ("Completable.complete()", "Values: none"),
        ("Flowable.never()", "gave no value and did not end"),
        ("Completable.fromAction(() -> Thread.sleep(60_000)).subscribeOn(Schedulers.io())", "gave no value"),
        ("Flowable.generate(e -> e.onNext(1))", "when the stream was cancelled"),
        ("Flowable.just(1).repeat().filter(n -> false)", "gave no value"),
    ],
)
def test_timeit_takes_a_streams_values(kernel, stream, words):
    run = kernel.ok(f"%%timeit --for 600ms\n{stream}")

    assert words in run.stdout
    assert run.stderr == ""


def test_a_source_that_ignores_cancellation_is_stopped(kernel):
    run = kernel.ok(QUICK + "Observable.create(e -> { while (true) { Thread.onSpinWait(); } })")

    assert "gave no value" in run.stdout


def test_an_endless_stream_gives_its_gaps_and_is_cancelled(kernel):
    kernel.ok("var open = new java.util.concurrent.Semaphore(1000);")

    run = kernel.ok("""%%timeit --for 1s
        Flowable.generate(e -> { Thread.sleep(10); e.onNext(1); })
            .doOnSubscribe(s -> open.acquire()).doOnCancel(open::release)""")

    values, gaps = run.stdout.splitlines()
    assert 0 < float(re.match(r"Values: ([\d.]+)/s", values)[1]) <= 100
    assert gaps.startswith("Gaps: median")
    assert min(seconds(gaps)) >= 0.0099
    assert kernel.ok("open.tryAcquire(1000, 30, TimeUnit.SECONDS)").result == "true"


@pytest.mark.parametrize("body", ["1 + 1", "while (true) {}", "Flowable.never()", "Flowable.just(1).repeat()"])
def test_timeit_can_be_interrupted(kernel, body):
    kernel.ok("boolean begun = false;")
    run = kernel.start(f'%%timeit --for 1h\nif (!begun) {{ begun = true; System.out.println("go"); }}\n{body}')
    kernel.wait_until(lambda: "go" in run.stdout)

    kernel.interrupt()

    assert "The cell was interrupted" in kernel.finish(run).error
    assert kernel.ok("begun").result == "true"
