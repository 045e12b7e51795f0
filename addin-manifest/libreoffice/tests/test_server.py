"""Starting the real server, and stand-ins for one that is slow, breaks off or is a stranger."""

import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from haulplan_calc import server
from haulplan_calc.dialogs.progress import wait_for
from haulplan_calc.server import Call, Cancelled
from haulplan_calc.words import Refusal, Words
from rig import PATIENCE, free_port, wait_until

PROGRESS = b'{"progress": "Solving: 1 s"}\n'


@pytest.fixture
def elsewhere(installation, tmp_path):
    return installation._replace(port=str(free_port()), home=tmp_path)


@contextmanager
def stand_in(installation, answer, health=b'{"version": "0"}'):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response_only(200)
            self.end_headers()
            self.wfile.write(health)

        def do_POST(self):
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_response_only(200)
            self.end_headers()
            answer(self)

    with HTTPServer(("127.0.0.1", int(installation.port)), Handler) as listener:
        threading.Thread(target=listener.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield
        finally:
            listener.shutdown()


def refusal_of(installation):
    with pytest.raises(Refusal) as raised:
        Call(installation, "solve", {}).run()
    return raised.value.said(Words(installation.words, "en"))


def test_the_server_is_started_when_needed_and_ends_when_its_starter_lets_go(elsewhere):
    answer = Call(elsewhere, "function", {"costs": [[3]], "supply": [[2]], "demand": [[2]]}).run()
    process = server._started.pop()
    process.stdin.close()

    assert answer["total"] == 6
    assert process.wait(PATIENCE) == 0


def test_a_server_that_cannot_start_is_told_with_what_to_do(elsewhere):
    assert "Java is not at /gone/java" in refusal_of(elsewhere._replace(command=["/gone/java"]))

    failing = elsewhere._replace(command=[sys.executable, "-c", "exit('no jar')"])
    assert str(elsewhere.log("server.log")) in refusal_of(failing)
    assert "no jar" in elsewhere.log("server.log").read_text()


@pytest.mark.parametrize("port", ["0", "65536", "abc"])
def test_a_bad_port_is_named(elsewhere, port):
    assert f'HAULPLAN_PORT is "{port}"' in refusal_of(elsewhere._replace(port=port))


def test_a_stranger_at_the_port_gets_no_cells(elsewhere):
    requests = []
    with stand_in(elsewhere, requests.append, health=b"<html>"):
        assert f"port {elsewhere.port} does not answer as Haulplan" in refusal_of(elsewhere)
    assert requests == []


@pytest.mark.parametrize("sent", [b"", PROGRESS, PROGRESS + b'{"problems": ['])
def test_an_answer_that_breaks_off_is_told(elsewhere, sent):
    with stand_in(elsewhere, lambda handler: handler.wfile.write(sent)):
        assert "stopped before it had answered" in refusal_of(elsewhere)


def test_cancelling_closes_the_connection_which_is_what_stops_the_server(elsewhere):
    closed = threading.Event()

    def never_finish(handler):
        handler.wfile.write(PROGRESS)
        handler.rfile.read()
        closed.set()

    with stand_in(elsewhere, never_finish), ThreadPoolExecutor() as pool:
        call = Call(elsewhere, "solve", {})
        running = pool.submit(call.run)
        assert wait_until(lambda: call.progress) == "Solving: 1 s"
        call.cancel()
        assert isinstance(running.exception(PATIENCE), Cancelled)
        assert closed.wait(PATIENCE)


def test_a_progress_dialog_that_a_headless_office_shuts_cancels_nothing(calc, depots, elsewhere):
    def finish_late(handler):
        threading.Event().wait(1.5)
        handler.wfile.write(b'{"problems": []}\n')

    with stand_in(elsewhere, finish_late):
        window = depots.CurrentController.Frame.ContainerWindow
        answer = wait_for(Call(elsewhere, "solve", {}), calc.context, window, Words(elsewhere.words, "en"))

    assert answer == {"problems": []}
