"""Moves work that a script has asked for to LibreOffice's main thread.

Python on another thread can wait for LibreOffice's lock while it holds its own. If the main thread calls into Python
just then, as a toolbar does, both wait for ever.
"""

import os
import sys
import threading
from concurrent.futures import Future, wait
from typing import Callable, Generic, TypeVar

import unohelper
from com.sun.star.awt import XCallback

from .office import Uno, service

T = TypeVar("T")

# A caller that holds LibreOffice's lock keeps the main thread from starting, and can safely do the work itself.
_PATIENCE_SECONDS = 10


def on_main_thread(context: Uno, work: Callable[[], T]) -> T:
    """Returns when the work is done. Only on Linux does a thread's id tell whether it is the main one."""
    if not sys.platform.startswith("linux") or threading.get_native_id() == os.getpid():
        return work()
    job = _Job(work)
    service(context, "awt.AsyncCallback").addCallback(job, None)
    wait([job.result], _PATIENCE_SECONDS)
    job.notify(None)
    return job.result.result()


class _Job(unohelper.Base, XCallback, Generic[T]):
    """Is done by the first thread that calls `notify`."""

    def __init__(self, work: Callable[[], T]) -> None:
        self.result: "Future[T]" = Future()
        self._work = work
        self._taken = threading.Lock()

    def notify(self, data: object) -> None:
        if self._taken.acquire(blocking=False):
            try:
                self.result.set_result(self._work())
            except Exception as error:
                self.result.set_exception(error)
