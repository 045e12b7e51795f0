"""The way from a document to the server and back, which every command takes."""

from typing import Callable, List, NamedTuple, Optional, Sequence

from com.sun.star.uno import RuntimeException

from .cells.book import read_book
from .dialogs.progress import wait_for
from .edits.book import apply_edits
from .edits.protection import check_editable
from .installation import Installation
from .office import Json, Uno, execute
from .server import Call, Cancelled
from .words import Refusal, Words

_UNANSWERED = ("refused", "failed")


class OpenQuestion(NamedTuple):
    problem: Json
    question: Json


class Outcome(NamedTuple):
    """What a command has to say. `unclear` is a problem whose cells the planner has to point at."""

    done: bool
    message: str = ""
    unclear: Optional[Json] = None
    questions: Sequence[OpenQuestion] = ()


class Session:
    def __init__(self, context: Uno, document: Uno, installation: Installation, words: Words, watched: bool) -> None:
        self.context = context
        self.document = document
        self.words = words
        self.watched = watched
        self.view = document.CurrentController
        self.window = self.view.Frame.ContainerWindow
        self._installation = installation

    def guarded(self, command: Callable[[], Outcome]) -> Outcome:
        """Turns whatever stops a command into words. Calc would drop an exception in silence."""
        try:
            return command()
        except Cancelled:
            return Outcome(False)
        except Refusal as refusal:
            return Outcome(False, refusal.said(self.words))
        except Exception:
            return Outcome(False, self.words("calc.fault", self._installation.log_fault()))

    def solve(self, sheet: Optional[str], **answering: object) -> Outcome:
        """Solves a sheet or, if the server lists no problem for it, every sheet that has one."""
        check_editable(self.document)
        book = self._read(with_results=True)
        reply = self._ask("solve", book=book, sheet=sheet, **answering)
        if sheet is not None and reply["problems"][0]["sheet"] is None and len(book["sheets"]) > 1:
            found = [] if answering else self._ask("find", book=book, active=sheet)["problems"]
            if all(problem["sheet"] != sheet for problem in found):
                reply = self._ask("solve", book=book, **answering)
        return self._conclude(reply, "calc.undo.solve")

    def solve_with(self, sheet: str, choices: Json) -> Outcome:
        book = self._read(with_results=True)
        return self._conclude(self._ask("solve", book=book, sheet=sheet, choices=choices), "calc.undo.solve")

    def save(self, sheet: str, choices: Json) -> Outcome:
        return self._conclude(self._ask("find", book=self._read(), sheet=sheet, choices=choices), "calc.undo.setUp")

    def find(self, sheet: str, choices: Optional[Json] = None) -> Json:
        """Returns how a sheet would be read, and changes nothing."""
        problem: Json = self._ask("find", book=self._read(), sheet=sheet, choices=choices)["problems"][0]
        return problem

    def controls(self) -> List[Json]:
        described: List[Json] = self._ask("controls")["controls"]
        return described

    def add_problem(self, wish: Json) -> Outcome:
        return self._conclude(self._ask("new", book=self._read(with_cells=False), **wish), "calc.undo.newProblem")

    def select(self, sheet: str, area: str) -> None:
        """Does nothing if there are no such cells."""
        if self.document.Sheets.hasByName(sheet):
            try:
                self.view.select(self.document.Sheets.getByName(sheet).getCellRangeByName(area))
            except RuntimeException:
                pass

    def _read(self, with_cells: bool = True, with_results: bool = False) -> Json:
        if self.watched:
            # A number that is still being typed is not in its cell yet.
            execute(self.context, self.view, "AcceptFormula")
        return read_book(self.context, self.document, with_cells, with_results)

    def _ask(self, route: str, **request: object) -> Json:
        call = Call(self._installation, route, {"language": self.words.language, **request})
        return wait_for(call, self.context, self.window, self.words) if self.watched else call.run()

    def _conclude(self, reply: Json, undo_key: str) -> Outcome:
        apply_edits(self.context, self.document, reply["edits"], self.words(undo_key))
        problems: List[Json] = reply["problems"]
        refused = [problem for problem in problems if problem["status"] in _UNANSWERED]
        message = "\n\n".join(problem["message"]["text"] for problem in refused or problems)
        questions = [OpenQuestion(problem, question) for problem in problems for question in problem["questions"]]
        if not refused:
            return Outcome(True, message, questions=questions)
        for link in refused[0]["message"]["links"][:1]:
            self.select(link["sheet"], link["area"])
        is_unclear = refused[0]["needsSetUp"] and refused[0]["status"] == "refused" and refused == problems
        return Outcome(False, message, refused[0] if is_unclear else None, questions)
