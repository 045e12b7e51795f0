"""The cell functions. `functions.idl` declares them, and `CalcAddIns.xcu` names them."""

import math
import time
from typing import Any, Optional, Tuple

import unohelper
from com.sun.star.lang import IllegalArgumentException
from dev.haulplan import XFunctions

from . import office
from .installation import Installation
from .office import Json, Uno
from .server import Call
from .words import Refusal, Words

# So that a sheet of a hundred functions does not wait a hundred times for a server that will not start.
_RETRY_SECONDS = 5

Rows = Tuple[Tuple[Any, ...], ...]


class Functions(unohelper.Base, XFunctions):
    """Where there is no plan, PLAN and COST give an error and not its words, which a SUM would pass over."""

    def __init__(self, context: Uno) -> None:
        self._installation = Installation.load()
        self._words = Words(self._installation.words, office.language(context))
        self._failure: Json = {}
        self._retry_at = 0.0

    def plan(self, costs: Any, supply: Any, demand: Any, capacity: Any) -> Rows:
        rows = self._solve(costs, supply, demand, capacity)["plan"]
        if rows is None:
            raise IllegalArgumentException("", self, 0)
        return tuple(tuple(map(float, row)) for row in rows)

    def cost(self, costs: Any, supply: Any, demand: Any, capacity: Any) -> float:
        total = self._solve(costs, supply, demand, capacity)["total"]
        if total is None:
            raise IllegalArgumentException("", self, 0)
        return float(total)

    def status(self, costs: Any, supply: Any, demand: Any, capacity: Any) -> str:
        return str(self._solve(costs, supply, demand, capacity)["message"])

    def _solve(self, costs: Any, supply: Any, demand: Any, capacity: Any) -> Json:
        request = {
            "language": self._words.language, "costs": self._rows(costs), "supply": self._rows(supply),
            "demand": self._rows(demand), "capacity": self._rows(capacity)}
        if time.monotonic() >= self._retry_at:
            try:
                return Call(self._installation, "function", request).run()
            except Refusal as refusal:
                self._failure = {"plan": None, "total": None, "message": refusal.said(self._words)}
                if refusal.args[0] != "calc.serverRefused":
                    self._retry_at = time.monotonic() + _RETRY_SECONDS
        return self._failure

    def _rows(self, argument: Any) -> Optional[Rows]:
        if argument is None:
            return None
        rows: Rows = argument if isinstance(argument, tuple) else ((argument,),)
        # An error among the values must not pass for an empty cell, which closes a route.
        if any(value is None or isinstance(value, float) and math.isnan(value) for row in rows for value in row):
            raise IllegalArgumentException("", self, 0)
        return rows
