"""Calls the local server, and starts it if it is not running."""

import http.client
import json
import os
import socket
import subprocess
import threading
import time
from contextlib import closing, suppress
from typing import List, Optional

from .installation import Installation
from .office import Json
from .words import Refusal

_START_SECONDS = 60
# A solve reports its progress four times a second, so this much silence means that the server hangs.
_SILENCE_SECONDS = 300
_HEALTH_SECONDS = 10
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)

_starting = threading.Lock()
# A server that Calc has started ends when its input closes, which is when Calc ends.
_started: List["subprocess.Popen[bytes]"] = []


class Cancelled(Exception):
    pass


class Call:
    """One request. Another thread may watch its progress, and cancel it."""

    def __init__(self, installation: Installation, route: str, request: Json) -> None:
        self.progress: Optional[str] = None
        self.is_starting = False
        self.stop_token: Optional[str] = None
        self._installation = installation
        self._route = route
        self._request = request
        self._cancelled = threading.Event()
        self._socket: Optional[socket.socket] = None

    def run(self) -> Json:
        try:
            with _starting:
                if not self._answers():
                    self._start()
            return self._post()
        except (OSError, http.client.HTTPException) as error:
            self._check_cancelled()
            raise Refusal("calc.serverGone", self._installation.log("server.log")) from error

    def cancel(self) -> None:
        """The server stops work on a request whose connection has closed."""
        self._cancelled.set()
        if self._socket is not None:
            with suppress(OSError):
                self._socket.shutdown(socket.SHUT_RDWR)

    def stop(self) -> None:
        """Ends a solve with its best plan so far, which there is once it has sent a token."""
        with suppress(Refusal):  # The solve itself will tell of a server that has gone.
            Call(self._installation, "stop", {"stop": self.stop_token}).run()

    def _post(self) -> Json:
        body = json.dumps(self._request, separators=(",", ":"), allow_nan=False).encode()
        with closing(self._connect(_SILENCE_SECONDS)) as connection:
            connection.request("POST", "/api/v1/cells/" + self._route, body, {"Content-Type": "application/json"})
            with connection.getresponse() as response:
                if response.status != 200:
                    raise Refusal("calc.serverRefused", json.load(response)["message"])
                for line in response:
                    self._check_cancelled()
                    try:
                        answer: Json = json.loads(line)
                    except ValueError:
                        break
                    if "progress" not in answer:
                        return answer
                    self.progress, self.stop_token = answer["progress"], answer.get("stop")
        raise ConnectionError("The answer broke off")

    def _answers(self) -> bool:
        """No cell is sent to a program that has not said that it is Haulplan."""
        try:
            with closing(self._connect(_HEALTH_SECONDS)) as connection:
                connection.request("GET", "/api/v1/health")
                return bool(json.load(connection.getresponse())["version"])
        except ConnectionRefusedError:
            return False
        except (OSError, http.client.HTTPException, ValueError, LookupError, TypeError) as error:
            self._check_cancelled()
            raise Refusal("calc.portTaken", self._installation.port) from error

    def _start(self) -> None:
        self.is_starting = True
        installation = self._installation
        log = installation.log("server.log")
        try:
            with log.open("ab") as output:
                process = subprocess.Popen(
                    [*installation.command, "serve-for-calc"],
                    env={**os.environ, "HAULPLAN_HOME": str(installation.home), "HAULPLAN_PORT": installation.port},
                    stdin=subprocess.PIPE, stdout=output, stderr=output, creationflags=_NO_CONSOLE)
        except OSError as error:
            raise Refusal("calc.noJava", installation.command[0]) from error
        _started[:] = [other for other in _started if other.poll() is None] + [process]
        deadline = time.monotonic() + _START_SECONDS
        while not self._answers():
            if process.poll() is not None or time.monotonic() > deadline:
                raise Refusal("calc.notStarted", log)
            self._cancelled.wait(0.1)
        self.is_starting = False

    def _connect(self, patience: float) -> http.client.HTTPConnection:
        self._check_cancelled()
        port = self._installation.port
        if not (port.isascii() and port.isdigit() and 0 < int(port) < 65536):
            raise Refusal("calc.badPort", port)
        connection = http.client.HTTPConnection("127.0.0.1", int(port), timeout=patience)
        connection.connect()
        self._socket = connection.sock
        return connection

    def _check_cancelled(self) -> None:
        if self._cancelled.is_set():
            raise Cancelled()
