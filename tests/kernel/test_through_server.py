"""A real Jupyter server, whose rate limits discard what comes too fast."""

import contextlib
import json

import websocket
from jupyter_client.session import Session

FLOOD = """
for (int i = 0; i < 100_000; i++) System.out.println("a line of more than thirty letters " + i % 10);
for (int i = 0; i < 3_500; i++) display(i);
throw new Error("the end");"""


def test_a_flood_and_the_error_after_it_pass_the_servers_limits(lab_server):
    kernel_id = lab_server.api("kernels", "POST", {"name": "rxlab"})["id"]
    url = f"{lab_server.url.replace('http', 'ws')}api/kernels/{kernel_id}/channels?token={lab_server.token}"
    request = {**Session().msg("execute_request", {"code": FLOOD}), "channel": "shell"}
    heard = []
    try:
        with contextlib.closing(websocket.create_connection(url, timeout=60, skip_utf8_validation=True)) as socket:
            socket.send(json.dumps(request, default=str))
            while not (heard and heard[-1].get("execution_state") == "idle"):
                message = json.loads(socket.recv())
                if message["channel"] == "iopub" and message["parent_header"].get("msg_id") == request["msg_id"]:
                    heard.append(message["content"])
    finally:
        lab_server.api(f"kernels/{kernel_id}", "DELETE")
    text = "".join(content.get("text", "") for content in heard)
    assert text == "".join(f"a line of more than thirty letters {i % 10}\n" for i in range(100_000))
    assert sum("data" in content for content in heard) == 3_500
    assert heard[-2]["evalue"] == "the end"
