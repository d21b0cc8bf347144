"""Stopping code."""

import pytest

STARTED = 'System.out.println("started");'
BUSY_CELL_THREADS = """Thread.getAllStackTraces().entrySet().stream()
    .filter(e -> e.getKey() != Thread.currentThread())
    .filter(e -> e.getKey().getName().startsWith("cell") || Arrays.toString(e.getValue()).contains("JShell$"))
    .count()"""


def interrupted(kernel, code):
    run = kernel.start(code)
    kernel.wait_until(lambda: "started" in run.stdout or run.done)
    kernel.interrupt()
    kernel.finish(run)
    assert run.reply.get("ename") == "Interrupted", run.error
    return run


@pytest.mark.parametrize(
    "code",
    [
        f"{STARTED} while (true) {{}}",
        f"{STARTED} for (int i = 0; i < 1 << 30; i++) for (int j = 0; j < 1 << 30; j++) survivor[1] ^= j * i;",
        f"{STARTED} while (true) try {{ Thread.sleep(60_000); }} catch (Throwable swallowed) {{}}",
        f"long fib(int n) {{ return n < 2 ? n : fib(n - 1) + fib(n - 2); }} {STARTED} fib(99)",
        f"{STARTED} Stream.iterate(0, n -> n + 1).anyMatch(n -> false)",
        f"{STARTED} Flowable.never().blockingFirst()",
        f"{STARTED} Flowable.just(1).repeat().map(n -> n).retry().blockingSubscribe()",
        f"{STARTED} IntStream.range(0, 4).parallel().forEach(n -> {{ while (true) {{}} }});",
        f"{STARTED} CompletableFuture.runAsync(() -> {{ while (true) {{}} }}).get()",
    ],
)
def test_an_interrupt_stops_the_code_and_keeps_the_variables(kernel, code):
    kernel.ok("int[] survivor = {41, 0};")
    assert "could not be stopped" not in interrupted(kernel, code).error
    assert kernel.ok("Thread.sleep(1); survivor[0] + 1").result == "42"
    kernel.wait_until(lambda: kernel.ok(BUSY_CELL_THREADS).result == "0", what="the stopped threads to end")


def test_an_interrupt_says_where_the_code_was(kernel):
    run = interrupted(kernel, f"{STARTED}\nThread.sleep(60_000);")
    assert f"In[{run.reply['execution_count']}], line " in run.error


def test_an_interrupt_cancels_the_cells_subscriptions(kernel):
    kernel.ok("var waitedOn = PublishProcessor.<Integer>create();")
    interrupted(kernel, f"waitedOn.subscribe(); waitedOn.doOnSubscribe(s -> {{ {STARTED} }}).blockingFirst()")
    assert kernel.ok("waitedOn.hasSubscribers()").result == "false"


def test_an_interrupt_spares_the_work_of_other_cells(kernel):
    kernel.ok("""
        var beats = new Semaphore(0);
        var beating = Flowable.interval(1, MILLISECONDS).onBackpressureDrop()
                .subscribe(n -> { for (int i = 0; i < 2; i++) beats.release(); });
        var bystander = new Thread(() -> {
            while (!Thread.interrupted()) java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        });
        bystander.start();""")
    interrupted(kernel, f"{STARTED} while (true) {{}}")
    assert (
        kernel.ok("beats.drainPermits(); beats.acquire(20); bystander.isAlive() && !beating.isDisposed()").result
        == "true"
    )
    kernel.ok("beating.dispose(); bystander.interrupt(); bystander.join();")


def test_a_magic_that_returns_normally_still_reports_the_interrupt(kernel):
    assert interrupted(kernel, f"%%rx --for 1h\nFlowable.never().doOnSubscribe(s -> {{ {STARTED} }})").displays


def test_an_interrupt_while_idle_or_compiling_does_no_harm(kernel):
    kernel.interrupt()
    for n in range(8):
        run = kernel.start(f"var compiled{n} = Flowable.just({n}).toList(); while (true) {{}}")
        kernel.wait_until(lambda run=run: run.contents("execute_input"))
        kernel.listen(0.01 * n)
        kernel.interrupt()
        assert "Interrupted" in kernel.finish(run).error
    assert kernel.ok("Maybe.just(2).blockingGet()").result == "2"


def test_code_that_interrupts_itself_upsets_neither_compiler_nor_output(kernel):
    run = kernel.ok(
        'Thread.currentThread().interrupt(); var flagged = Single.just(1);System.out.print("out"); Thread.interrupted()'
    )
    assert (run.stdout, run.result) == ("out", "true")


def test_a_library_that_cannot_be_stopped_is_named_and_left_behind(fresh_kernel):
    fresh_kernel.ok(
        "var lock = new Object(); var held = new Semaphore(0); var freed = new Semaphore(0);"
        "new Thread(() -> { synchronized (lock) { held.release(); freed.acquireUninterruptibly(); } }).start();"
        "held.acquire();"
    )
    run = interrupted(fresh_kernel, f'{{ {STARTED} synchronized (lock) {{}} }} System.out.print("ran on");')
    assert "could not be stopped" in run.error
    assert fresh_kernel.ok("freed.release(); Thread.currentThread().getName()").result == "cell"
    fresh_kernel.wait_until(lambda: fresh_kernel.ok(BUSY_CELL_THREADS).result == "0", what="the old thread to end")
    assert "ran on" not in run.stdout


def test_a_librarys_endless_loop_ends_or_is_named(fresh_kernel, jdk):
    run = interrupted(fresh_kernel, f"{STARTED} new Random().doubles().sum()")
    assert ("could not be stopped" in run.error) == (jdk.version >= 20)
    assert fresh_kernel.ok("1 + 1").result == "2"


def test_subscriptions_are_cancelled_before_the_code_is_stopped(kernel):
    """Or what the stop throws would be taken for their failure."""
    kernel.ok("var codeStopped = new CountDownLatch(1); var stoppedFirst = new CompletableFuture<Boolean>();")
    interrupted(
        kernel,
        f"""Flowable.never().doOnCancel(() -> stoppedFirst.complete(codeStopped.await(100, MILLISECONDS))).subscribe();
        try {{ {STARTED} Thread.sleep(60_000); }} finally {{ codeStopped.countDown(); }}""",
    )
    assert kernel.ok("stoppedFirst.get()").result == "false"


def test_a_cancellation_that_waits_for_the_cell_does_not_hold_up_the_interrupt(kernel):
    kernel.ok("var heldByCell = new Object(); var cancelRan = new CountDownLatch(1);")
    interrupted(
        kernel,
        f"""Flowable.never().doOnCancel(() -> {{ synchronized (heldByCell) {{ cancelRan.countDown(); }} }}).subscribe();
        synchronized (heldByCell) {{ {STARTED} Thread.sleep(3_600_000); }}""",
    )
    assert kernel.ok("cancelRan.await(30, SECONDS)").result == "true"


def test_a_loop_on_a_scheduler_stops_though_the_cancellation_alone_ends_the_cell(kernel):
    spin = f"Flowable.just(1).observeOn(Schedulers.io()).map(n -> {{ {STARTED} while (n > 0) {{}} return n; }})"
    assert interrupted(kernel, f"%%rx --for 1h\n{spin}").display.text.startswith("Cancelled")
    kernel.wait_until(lambda: kernel.ok(BUSY_CELL_THREADS).result == "0", what="the stopped threads to end")
