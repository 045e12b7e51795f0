"""Makes many changes one step for Undo, and takes them back if one fails."""

from typing import Callable, Iterable

import unohelper
from com.sun.star.document import XUndoAction

from ..office import Uno


class _Nothing(unohelper.Base, XUndoAction):
    """Calc drops an empty step, and Undo would then take back the planner's own last change."""

    Title = ""

    def undo(self) -> None:
        pass

    def redo(self) -> None:
        pass


def as_one_step(document: Uno, title: str, stages: Iterable[Callable[[], None]]) -> None:
    history = document.UndoManager
    was_modified, had_undo = document.isModified(), document.IsUndoEnabled
    shown = document.CurrentController.ActiveSheet
    document.IsUndoEnabled = True
    history.enterUndoContext(title)
    try:
        for stage in stages:
            _as_one_action(history, title, stage)
    except BaseException:
        history.addUndoAction(_Nothing())
        history.leaveUndoContext()
        _take_back(document)
        document.CurrentController.setActiveSheet(shown)
        document.setModified(was_modified)
        raise
    else:
        history.leaveUndoContext()
    finally:
        document.IsUndoEnabled = had_undo


def _as_one_action(history: Uno, title: str, stage: Callable[[], None]) -> None:
    """A change of view can make Calc cut the step that is open to 100 actions. A closed one counts as one."""
    history.enterUndoContext(title)
    try:
        stage()
    finally:
        history.leaveUndoContext()


def _take_back(document: Uno) -> None:
    """Undo deletes an added sheet from whichever document is active, and a hidden one cannot be that."""
    frame = document.CurrentController.Frame
    was_visible = frame.ContainerWindow.isVisible()
    frame.ContainerWindow.setVisible(True)
    frame.deactivate()
    frame.activate()
    document.UndoManager.undo()
    document.UndoManager.clearRedo()
    frame.ContainerWindow.setVisible(was_visible)
