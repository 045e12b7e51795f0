"""Asks for the size of an empty table, or for an example."""

from typing import Optional

from ..office import Json, Uno
from ..words import Words
from .form import BUTTON, CANCEL, GAP, LINE, MARGIN, OK, Form, Listener

_FIRST = ("blank", "transport", "capacities", "shortage")
_USUAL_SIZES = {"sources": 3, "destinations": 4}
_WIDTH = 220
_LABEL = 62


class NewProblemDialog:
    def __init__(self, context: Uno, parent: Uno, words: Words) -> None:
        self._templates = [*_FIRST, *(name for name in words.names_under("template") if name not in _FIRST)]
        step, left = LINE + GAP, MARGIN + _LABEL
        self.form = form = Form(context, parent, words("newProblem"), _WIDTH, 2 * MARGIN + 4 * step)
        form.label("templateLabel", (MARGIN, MARGIN, _LABEL, LINE), words("calc.startWith"))
        self._template = form.choice("template", (left, MARGIN, _WIDTH - MARGIN - left, LINE),
                                     [words("template." + name) for name in self._templates])
        self._template.addItemListener(Listener(self._enable_sizes))
        self._sizes = {}
        for row, (field, usual) in enumerate(_USUAL_SIZES.items(), 1):
            top = MARGIN + row * step
            form.label(field + "Label", (MARGIN, top, _LABEL, LINE), words(field))
            self._sizes[field] = form.add("NumericField", field, (left, top, BUTTON, LINE),
                                          DecimalAccuracy=0, Spin=True, ValueMin=1.0, Value=float(usual))
        top, right = MARGIN + 3 * step + GAP, _WIDTH - MARGIN - BUTTON
        form.button("add", (right - GAP - BUTTON, top, BUTTON, LINE), words("calc.add"),
                    PushButtonType=OK, DefaultButton=True)
        form.button("cancel", (right, top, BUTTON, LINE), words("cancel"), PushButtonType=CANCEL)
        form.create()

    def ask(self) -> Optional[Json]:
        try:
            return self.wish() if self.form.dialog.execute() else None
        finally:
            self.form.dialog.dispose()

    def wish(self) -> Json:
        if self._is_blank():
            return {field: int(control.getValue()) for field, control in self._sizes.items()}
        return {"template": self._templates[self._template.getSelectedItemPos()]}

    def _is_blank(self) -> bool:
        return bool(self._template.getSelectedItemPos() == 0)

    def _enable_sizes(self) -> None:
        for control in self._sizes.values():
            control.setEnable(self._is_blank())
