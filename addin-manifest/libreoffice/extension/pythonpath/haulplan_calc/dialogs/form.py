"""Builds a dialog from code. Places and sizes are in units of the dialog's font."""

from typing import Callable, Optional, Sequence, Tuple

import unohelper
from com.sun.star.awt import PosSize, XActionListener, XFocusListener, XItemListener, XTopWindowListener
from com.sun.star.lang import XEventListener

from ..office import Uno, service

MARGIN = 7
GAP = 4
LINE = 16
BUTTON = 52
OK, CANCEL = 1, 2

Box = Tuple[int, int, int, int]
Action = Callable[[], object]


class Listener(unohelper.Base, XActionListener, XItemListener, XFocusListener, XTopWindowListener, XEventListener):
    """Does one thing: on a click, a choice, the focus or a closing, whichever it is added for."""

    def __init__(self, action: Action) -> None:
        self._action = action

    def _act(self, event: Uno) -> None:
        self._action()

    def _ignore(self, event: Uno) -> None:
        pass

    actionPerformed = itemStateChanged = focusGained = windowClosing = _act
    focusLost = disposing = windowOpened = windowClosed = _ignore
    windowMinimized = windowNormalized = windowActivated = windowDeactivated = _ignore


class Form:
    """Tab visits the controls in the order in which they are added, and a label names the control after it."""

    def __init__(self, context: Uno, parent: Uno, title: str, width: int, height: int) -> None:
        self._context = context
        self._parent = parent
        # The controls that are added next show only on this page. Those of page 0 show on all.
        self.page = 0
        self._model = service(context, "awt.UnoControlDialogModel")
        self._model.Title, self._model.Width, self._model.Height = title, width, height
        self._model.Moveable = self._model.Closeable = True
        self.dialog = service(context, "awt.UnoControlDialog")
        self.dialog.setModel(self._model)
        self.dialog.setVisible(False)

    def add(self, kind: str, name: str, box: Box, **values: object) -> Uno:
        model = self._model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        model.PositionX, model.PositionY, model.Width, model.Height = box
        model.TabIndex, model.Step = len(self._model.ElementNames), self.page
        for key, value in values.items():
            setattr(model, key, value)
        self._model.insertByName(name, model)
        return self.dialog.getControl(name)

    def label(self, name: str, box: Box, text: str) -> Uno:
        left, top, width, height = box
        return self.add("FixedText", name, (left, top + 4, width, height - 4), Label=text, NoLabel=False)

    def button(self, name: str, box: Box, text: str, action: Optional[Action] = None, **values: object) -> Uno:
        button = self.add("Button", name, box, Label=text, **values)
        if action is not None:
            button.addActionListener(Listener(action))
        return button

    def choice(self, name: str, box: Box, texts: Sequence[str]) -> Uno:
        return self.add("ListBox", name, box, Dropdown=True, LineCount=10, StringItemList=tuple(texts),
                        SelectedItems=(0,) if texts else ())

    def create(self, across: float = 0.5) -> None:
        """Makes the window, `across` of the way from the left of its parent to the right."""
        self.dialog.createPeer(service(self._context, "awt.Toolkit"), self._parent)
        outer, own = self._parent.getPosSize(), self.dialog.getPosSize()
        left, top = (outer.Width - own.Width) * across, (outer.Height - own.Height) / 3
        self.dialog.setPosSize(max(0, int(left)), max(0, int(top)), 0, 0, PosSize.POS)
