"""What the kernel promises the magics, driven from a cell."""

import pytest


@pytest.fixture
def host(kernel):
    kernel.ok(
        "import rxlab.internal.host.Code; import rxlab.internal.host.Comm;"
        "rxlab.internal.host.Host host = rxlab.kernel.internal.Services.get().interpreter();"
    )
    return kernel


def test_each_top_level_expression_is_listed_with_its_line(host):
    body = r"int hostA = 1;\nhostA;\nList.of(2)\n  .get(0)\nList.of(3).get(0)\nhostA = 4\nSystem.gc()\nhostA"
    run = host.ok(
        f'host.evaluate(new Code("{body}", 10)).expressions().stream()'
        '.map(e -> e.code().firstLine() + ":" + e.value()).toList()'
    )
    assert run.result == "[11:1, 12:2, 14:3, 17:4]"


def test_frames_are_located_in_chains_lambdas_and_nested_classes(host):
    host.ok("""class Spot {
        List<Integer> lines = new ArrayList<>();
        Spot mark() {
            var caller = StackWalker.getInstance().walk(frames -> frames.skip(1).findFirst()).get();
            lines.add(host.locate(caller.getClassName(), caller.getLineNumber()).get().line());
            return this;
        }
        Spot with(Consumer<Spot> action) { action.accept(this); return this; }
    }""")
    chain = "new Spot()\n.mark()\n\n.with(s ->\ns.mark())\n"
    chain += ".with(new Consumer<Spot>() { public void accept(Spot s) {\ns.mark(); } })\n.mark()"
    for code in (
        f"{chain}.lines",
        f"var spot = {chain};\nspot.lines",
        f"Spot spotted() {{ return {chain}; }} spotted().lines",
    ):
        assert host.ok(f"// first line\n{code}").result == "[3, 6, 8, 9]"


def test_stopped_code_can_be_resumed_without_failing_the_cell(host):
    run = host.ok("""%%rx --for 50ms
        Flowable.<Integer>create(emitter -> { while (true) {} }, BackpressureStrategy.DROP)""")
    assert run.displays
    assert host.ok("Thread.sleep(1); 1 + 1").result == "2"


def test_a_comm_carries_buffers_and_is_heard_while_a_cell_runs(host):
    opening = host.ok("""
        var inbox = new LinkedBlockingQueue<Object>();
        Comm[] comm = {null};
        comm[0] = host.currentCell().get()
                .openComm("echo", Map.of("n", 1), Map.of("version", "2"), new Comm.Listener() {
            public void onMessage(Map<String, ?> data) {
                comm[0].send(data, List.of(java.nio.ByteBuffer.wrap(new byte[] {1, 2})));
                inbox.add(data);
            }
            public void onClose() { inbox.add("closed"); }
        });""")
    opened = host.wait_for(lambda message: message["msg_type"] == "comm_open", run=opening)
    comm_id = opened["content"]["comm_id"]
    assert (opened["content"]["data"], opened["metadata"]) == ({"n": 1}, {"version": "2"})
    assert host.request("comm_info_request", target_name="echo")["comms"] == {comm_id: {"target_name": "echo"}}
    assert host.request("comm_info_request", target_name="other")["comms"] == {}

    waiting = host.start("inbox.take()")
    data = {"whole": 3, "part": 0.5, "list": [None, True]}
    sent = host.send("comm_msg", {"comm_id": comm_id, "data": data})
    echo = host.wait_for(lambda message: message["msg_type"] == "comm_msg", run=sent)
    assert (echo["content"]["data"], [bytes(buffer) for buffer in echo["buffers"]]) == (data, [b"\x01\x02"])
    assert host.finish(waiting).result == "{whole=3, part=0.5, list=[null, true]}"

    host.send("comm_close", {"comm_id": comm_id, "data": {}})
    assert host.ok("inbox.take()").result == "closed"
    assert host.request("comm_info_request", target_name="echo")["comms"] == {}


def test_a_comm_to_an_unknown_target_is_closed(kernel):
    sent = kernel.send("comm_open", {"comm_id": "stray", "target_name": "nobody", "data": {}})
    kernel.wait_until(lambda: sent.idle)
    assert [close["comm_id"] for close in sent.contents("comm_close")] == ["stray"]
