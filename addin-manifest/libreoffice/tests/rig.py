"""A headless Calc with the built extension in a fresh profile, and a port and a home folder of its own."""

import json
import os
import pwd
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException

ROOT = Path(__file__).resolve().parents[3]
PATIENCE = 180


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        time.sleep(0.05)
    return result


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


class Rig:
    """LibreOffice keeps no extensions for root, so for root all of it runs as nobody, from a copy of the jars."""

    def __init__(self, display=None):
        self.folder = Path(tempfile.mkdtemp(prefix="haulplan-calc-"))
        self.home = self.folder / "haulplan home"
        self.port = free_port()
        self._display = display
        self._office = None
        self._user = {}
        if os.geteuid() == 0:
            nobody = pwd.getpwnam("nobody")
            self._user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
        built = ROOT / "src/cli/target"
        shutil.copytree(built / "lib", self.folder / "lib")
        shutil.copy(built / "haulplan.jar", self.folder)
        self._environment = {
            "PATH": os.pathsep.join([str(Path(shutil.which(name)).parent) for name in ("java", "soffice")]
                                    + [os.defpath]),
            "HOME": str(self.folder), "LC_ALL": "C.UTF-8",
            "HAULPLAN_HOME": str(self.home), "HAULPLAN_PORT": str(self.port)}

    def haulplan(self, *arguments):
        return subprocess.run(
            ["java", "-XX:TieredStopAtLevel=1", "-jar", "haulplan.jar", *map(str, arguments)],
            capture_output=True, text=True, timeout=PATIENCE, **self._process())

    def start(self):
        installed = self.haulplan("install", "libreoffice")
        assert installed.returncode == 0 and "installed for you" in installed.stdout, installed
        # A pipe's name holds the user's id, so the two users meet at a port.
        address = f"socket,host=127.0.0.1,port={free_port()},tcpNoDelay=1"
        if self._display:
            self._environment["DISPLAY"] = self._display
        with (self.folder / "office.log").open("wb") as log:
            self._office = subprocess.Popen(
                ["soffice", "--nologo" if self._display else "--headless", "--norestore", "--nodefault",
                 f"--accept={address};urp;"],
                stdin=subprocess.DEVNULL, stdout=log, stderr=log, start_new_session=True, **self._process())
        self.context = wait_until(lambda: self._connect(address))
        self.desktop = self.service("frame.Desktop")

    def kill_office(self):
        if self._office.poll() is None:
            os.killpg(self._office.pid, signal.SIGKILL)
            self._office.wait()

    def close(self):
        try:
            if self._office is not None and self._office.poll() is None:
                self._stop_office()
        finally:
            shutil.rmtree(self.folder, ignore_errors=True)

    def service(self, name):
        return self.context.ServiceManager.createInstanceWithContext("com.sun.star." + name, self.context)

    def open(self, path=None, **options):
        url = "private:factory/scalc" if path is None else path.as_uri()
        return self.desktop.loadComponentFromURL(url, "_blank", 0, properties(**options))

    def copy(self, path):
        """Puts a file where the office may read and write it."""
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        copy = Path(shutil.copyfile(path, folder / path.name))
        if self._user:
            for each in (folder, copy):
                os.chown(each, self._user["user"], self._user["group"])
        return copy

    def dispatch(self, document, command="solve"):
        return self.service("frame.DispatchHelper").executeDispatch(
            document.CurrentController.Frame, "service:dev.haulplan.Addin?" + command, "", 0, ())

    def record(self):
        """Returns what the installer has written into the extension."""
        return json.loads(next(self.folder.glob(".config/**/installation.json")).read_text(encoding="utf-8"))

    def is_serving(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def _stop_office(self):
        try:
            # The office may end before it has answered.
            with suppress(DisposedException):
                for document in list(self.desktop.Components):
                    document.close(True)
                self.desktop.terminate()
            self._office.wait(PATIENCE)
        finally:
            self.kill_office()

    def _process(self):
        return {"cwd": self.folder, "env": self._environment, **self._user}

    def _connect(self, address):
        assert self._office.poll() is None, (self.folder / "office.log").read_text()
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
        try:
            return resolver.resolve(f"uno:{address};urp;StarOffice.ComponentContext")
        except NoConnectException:
            return None
