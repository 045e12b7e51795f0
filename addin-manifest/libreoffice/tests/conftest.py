import threading

import pytest

from haulplan_calc.installation import Installation
from haulplan_calc.session import Session
from haulplan_calc.words import Words
from rig import PATIENCE, ROOT, Rig
from sheets import DEPOTS, put


@pytest.fixture(scope="session")
def office():
    """No server is started here: the extension has to do that."""
    rig = Rig()
    try:
        rig.start()
        yield rig
    finally:
        rig.close()


@pytest.fixture
def calc(office):
    """A Calc that hangs fails the tests, and does not hold them up."""
    watchdog = threading.Timer(PATIENCE, office.kill_office)
    watchdog.start()
    try:
        yield office
        for document in list(office.desktop.Components):
            document.close(True)
    finally:
        watchdog.cancel()


@pytest.fixture
def depots(calc):
    """A document whose sheet Data has a problem with a cheapest plan of 38."""
    document = calc.open()
    document.Sheets[0].Name = "Data"
    put(document.Sheets[0], "A1", DEPOTS)
    return document


@pytest.fixture
def template(calc):
    return lambda name: calc.copy(ROOT / "templates" / f"{name}.xlsx")


@pytest.fixture
def installation(calc):
    record = calc.record()
    return Installation(record["command"], calc.home, str(record["port"]), record["words"])


@pytest.fixture
def session_of(calc, installation):
    """Runs the extension's code in this process against the real Calc, to reach what a headless dispatch does not."""
    def make(document):
        if not calc.is_serving():
            calc.dispatch(calc.open())
        return Session(calc.context, document, installation, Words(installation.words, "en"), watched=False)
    return make
