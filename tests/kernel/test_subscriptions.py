"""What a plain cell leaves running."""


def test_running_a_cell_three_times_leaves_one_subscription(kernel):
    kernel.ok("var ticking = new java.util.concurrent.atomic.AtomicInteger();")
    code = "Flowable.interval(1, HOURS).doOnSubscribe(s -> ticking.incrementAndGet())"
    code += ".doOnCancel(ticking::decrementAndGet).subscribe();"
    for _ in range(3):
        kernel.ok(code, cell_id="ticker")
    assert kernel.ok("ticking").result == "1"
    assert kernel.ok("ticking", metadata={"deletedCells": ["ticker"]}).result == "0"


def test_without_cell_ids_the_same_source_is_the_same_cell(kernel):
    kernel.ok("var heard = PublishSubject.<String>create();")
    runs = [kernel.ok("heard.subscribe(System.out::print);") for _ in range(3)]
    sender = kernel.ok('heard.onNext("once"); heard.onComplete();')
    assert "".join(run.stdout for run in (*runs, sender)).count("once") == 1


def test_an_unhandled_stream_error_is_reported_under_its_cell(kernel):
    run = kernel.ok('Flowable.error(new Exception("unhandled x")).subscribe(v -> {});')
    assert "unhandled x" in run.stderr
    assert len(run.stderr.splitlines()) < 10
    assert "unhandled x" not in kernel.log
