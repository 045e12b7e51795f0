"""What Set up shows, and which of it counts as the planner's choice."""

from typing import Dict, NamedTuple, Tuple

from .office import Json

RANGE, SETTING, SOLVING = "ranges", "settings", "solving"
TICK = ("yes",)


class Field(NamedTuple):
    """One row of Set up. Its texts are `ui.part.<name>` for a range, else `ui.<name>` and `ui.<name>.<value>`.

    With no values it is typed, with `TICK` it is ticked, and otherwise it is chosen from a list.
    """

    kind: str
    name: str
    values: Tuple[str, ...] = ()
    hint: str = ""


def _ranges(*parts: str) -> Tuple[Field, ...]:
    return tuple(Field(RANGE, part) for part in parts)


_RULES = ("exactly", "at-most", "at-least")
_OUTLINE = _ranges("cost", "supply", "demand", "balance")

PAGES = {
    "problem": (
        *_ranges("cost", "supply", "demand", "capacity", "plan"),
        Field(SETTING, "sense", ("min", "max")),
        Field(SETTING, "supplyRule", _RULES),
        Field(SETTING, "demandRule", _RULES)),
    "more": (
        *_ranges("minimum", "shortagePenalty", "storageCost", "supplyMinimum", "demandMinimum", "sourceCost",
                 "current"),
        Field(SETTING, "sourcesIn", ("rows", "columns"))),
    "network": _ranges(
        "balance", "throughput", "handlingCost", "reverseCost", "onwardCost", "onwardCapacity", "directCost"),
    "solving": (
        Field(SOLVING, "sensitivity", TICK),
        Field(SOLVING, "picture", TICK),
        Field(SOLVING, "steps", TICK),
        Field(SOLVING, "method", ("hungarian", "potentials", "distribution", "dual-simplex")),
        Field(SOLVING, "start", ("north-west", "least-cost", "vogel")),
        Field(SOLVING, "gap", hint="calc.gapHint"),
        Field(SOLVING, "timeLimit", hint="calc.timeLimitHint")),
}

# The text of each field, by its kind and name. One that is empty or automatic is left out.
Texts = Dict[Tuple[str, str], str]


def texts_of(choices: Json) -> Texts:
    texts = {(SETTING, name): text for name, text in choices.items() if isinstance(text, str)}
    for kind in (RANGE, SOLVING):
        texts.update(((kind, name), text) for name, text in (choices.get(kind) or {}).items())
    return texts


def to_save(found: Texts, edited: Texts, saved: Texts, is_clear: bool) -> Json:
    """Returns the choices to send, given what the controls were filled with and what they hold now.

    What was only found is not saved, so that it follows the sheet. But once the planner has corrected the problem's
    outline, or confirmed a guess, everything that they saw is their choice.
    """
    outline = {(field.kind, field.name) for field in _OUTLINE}
    whole = not is_clear or any(found.get(key) != edited.get(key) for key in outline)
    choices: Json = {RANGE: {}, SOLVING: {}}
    for (kind, name), text in edited.items():
        if whole or (kind, name) in saved or text != found.get((kind, name)):
            (choices if kind == SETTING else choices[kind])[name] = text
    # An empty range tells the server not to find that part again.
    choices[RANGE].update((name, "") for kind, name in found.keys() - edited.keys() - outline if kind == RANGE)
    return choices
