"""Shows where a sheet's problem lies, and lets the planner correct it. The sheet stays within reach."""

from functools import partial
from typing import Callable, Dict, List, Optional

import unohelper
from com.sun.star.lang import XEventListener

from ..areas import split_reference
from ..choices import PAGES, RANGE, TICK, Field, Texts, texts_of, to_save
from ..office import Json, Uno
from ..session import Outcome, Session
from .form import BUTTON, GAP, LINE, MARGIN, Form, Listener
from .picker import Picker, plain_reference

_WIDTH = 250
_INNER = _WIDTH - 2 * MARGIN
_LABEL = 88
_PICK = 40
_NOTES = 62
_STEP = LINE + 3
_TABS_TOP = MARGIN + _NOTES + GAP
_ROWS_TOP = _TABS_TOP + _STEP + GAP
_BUTTONS_TOP = _ROWS_TOP + max(map(len, PAGES.values())) * _STEP + GAP
_FIELDS = [field for fields in PAGES.values() for field in fields]

_open: Dict[str, "SetUpDialog"] = {}


def open_set_up(session: Session, sheet: str, problem: Json) -> None:
    earlier = _open.get(session.document.RuntimeUID)
    if earlier is not None:
        earlier.close()
    SetUpDialog(session, sheet, problem).show()


class SetUpDialog(unohelper.Base, XEventListener):
    def __init__(self, session: Session, sheet: str, problem: Json) -> None:
        self._session = session
        self._words = session.words
        self._key = session.document.RuntimeUID
        self._sheet = session.document.Sheets.getByName(sheet)
        self._form = Form(session.context, session.window, self._words("calc.setUpTitle", sheet),
                          _WIDTH, _BUTTONS_TOP + LINE + MARGIN)
        self._build()
        self._form.create(across=0.97)
        self._form.dialog.addTopWindowListener(Listener(self.close))
        self._load(problem)
        self._turn_to(next(iter(PAGES)))

    def control(self, name: str) -> Uno:
        return self._form.dialog.getControl(name)

    def show(self) -> None:
        _open[self._key] = self
        self._session.view.addEventListener(self)
        self._form.dialog.setVisible(True)
        self.control("solve").setFocus()

    def close(self) -> None:
        if _open.pop(self._key, None) is not None:
            self._session.view.removeEventListener(self)
        self._form.dialog.dispose()

    def disposing(self, event: Uno) -> None:
        """The document is closing."""
        self.close()

    def solve(self) -> None:
        self._send(self._session.solve_with)

    def save(self) -> None:
        self._send(self._session.save)

    def find_again(self) -> None:
        """Shows what is found without the saved choices. They are dropped only on Solve or Save."""
        def find() -> Outcome:
            self._load({**self._session.find(self._sheet.Name, {}), "chosen": {}})
            return Outcome(True)

        self._tell(self._session.guarded(find))

    def take_offer(self) -> None:
        position = self.control("offers").getSelectedItemPos()
        if position > 0:
            self._fill(texts_of(self._offers[position - 1]["choices"]))

    def _send(self, step: Callable[[str, Json], Outcome]) -> None:
        outcome = self._session.guarded(
            lambda: step(self._sheet.Name, to_save(self._found, self._texts(), self._saved, self._is_clear)))
        if outcome.done:
            self.close()
        else:
            self._tell(outcome)

    def _tell(self, outcome: Outcome) -> None:
        if outcome.message:
            self.control("notes").setText(outcome.message)

    def _load(self, problem: Json) -> None:
        self._saved = texts_of(problem["chosen"])
        self._is_clear: bool = not problem["needsSetUp"]
        self._offers: List[Json] = problem["offers"]
        notes, offers = self.control("notes"), self.control("offers")
        notes.setText("\n".join(said["text"] for said in [problem["message"], *problem["warnings"]]))
        notes.Model.Height = _NOTES - (_STEP if self._offers else 0)
        offers.Model.EnableVisible = bool(self._offers)
        offers.removeItems(0, offers.getItemCount())
        offers.addItems((self._words("calc.chooseReading"), *(offer["text"] for offer in self._offers)), 0)
        offers.selectItemPos(0, True)
        self._fill({**texts_of(problem["reading"]), **self._saved})
        self._found = self._texts()

    def _fill(self, texts: Texts) -> None:
        """What has no control is kept aside, to be sent back as it came."""
        self._aside = dict(texts)
        for field in _FIELDS:
            control, text = self.control(field.name), self._aside.pop((field.kind, field.name), "")
            if field.values == TICK:
                control.setState(int(bool(text)))
            elif field.values:
                control.selectItemPos(("", *field.values).index(text), True)
            else:
                control.setText(self._plain(text) if field.kind == RANGE else text)

    def _texts(self) -> Texts:
        texts = {(field.kind, field.name): self._text(field) for field in _FIELDS}
        return {key: text for key, text in {**self._aside, **texts}.items() if text}

    def _text(self, field: Field) -> str:
        control = self.control(field.name)
        if field.values:
            position: int = control.getState() if field.values == TICK else control.getSelectedItemPos()
            return ("", *field.values)[position]
        return self._plain(control.getText()) if field.kind == RANGE else str(control.getText())

    def _plain(self, reference: str) -> str:
        return plain_reference(self._session.document, self._sheet.Name, reference)

    def _select(self, field: Field) -> None:
        sheet, area = split_reference(self._text(field))
        self._session.select(sheet or self._sheet.Name, area)

    def _pick(self, field: Field, title: str) -> None:
        def take(picked: Optional[str]) -> None:
            if picked:
                self.control(field.name).setText(self._plain(picked))
            self._form.dialog.setVisible(True)

        self._form.dialog.setVisible(False)
        self._session.view.setActiveSheet(self._sheet)
        Picker(self._session.view, take).start(title)

    def _turn_to(self, shown: str) -> None:
        self._form.dialog.Model.Step = list(PAGES).index(shown) + 1
        for page in PAGES:
            self.control(page + "Tab").Model.State = int(page == shown)

    def _build(self) -> None:
        form, words = self._form, self._words
        form.add("Edit", "notes", (MARGIN, MARGIN, _INNER, _NOTES), MultiLine=True, ReadOnly=True, AutoVScroll=True)
        offers = form.choice("offers", (MARGIN, MARGIN + _NOTES - LINE, _INNER, LINE), ())
        offers.addItemListener(Listener(self.take_offer))
        width = _INNER // len(PAGES)
        for index, page in enumerate(PAGES):
            tab = form.add("RadioButton", page + "Tab", (MARGIN + index * width, _TABS_TOP, width, LINE),
                           Label=words("calc.page." + page))
            tab.addItemListener(Listener(partial(self._turn_to, page)))
        form.add("FixedLine", "rule", (MARGIN, _TABS_TOP + LINE, _INNER, GAP))
        for form.page, fields in enumerate(PAGES.values(), 1):
            for row, field in enumerate(fields):
                self._add_row(field, _ROWS_TOP + row * _STEP)
        form.page = 0
        form.button("findAgain", (MARGIN, _BUTTONS_TOP, BUTTON, LINE), words("calc.findAgain"), self.find_again,
                    HelpText=words("calc.findAgainHint"))
        buttons = ("solve", "solve", self.solve), ("save", "calc.save", self.save), ("cancel", "cancel", self.close)
        for index, (name, key, action) in enumerate(buttons):
            left = _WIDTH - MARGIN - BUTTON - (len(buttons) - 1 - index) * (BUTTON + GAP)
            form.button(name, (left, _BUTTONS_TOP, BUTTON, LINE), words(key), action, DefaultButton=index == 0)

    def _add_row(self, field: Field, top: int) -> None:
        form, words, name = self._form, self._words, field.name
        left, width = MARGIN + _LABEL, _INNER - _LABEL
        title = words("part." + name if field.kind == RANGE else name)
        if field.values == TICK:
            form.add("CheckBox", name, (MARGIN, top, _INNER, LINE), Label=title)
            return
        form.label(name + "Label", (MARGIN, top, _LABEL, LINE), title)
        if field.values:
            texts = [words("automatic"), *(words(f"{name}.{value}") for value in field.values)]
            form.choice(name, (left, top, width, LINE), texts)
        elif field.kind == RANGE:
            edit = form.add("Edit", name, (left, top, width - _PICK - 2, LINE))
            edit.addFocusListener(Listener(partial(self._select, field)))
            hint = words("calc.pickTitle", title)
            form.button(name + "Pick", (left + width - _PICK, top, _PICK, LINE), words("calc.pick"),
                        partial(self._pick, field, hint), HelpText=hint)
        else:
            form.add("Edit", name, (left, top, _PICK, LINE))
            form.label(name + "Hint", (left + _PICK + GAP, top, width - _PICK - GAP, LINE), words(field.hint))
