"""The extension's own texts. They are packed with it, since some are needed when there is no server."""

from typing import Dict, List


class Words:
    def __init__(self, by_language: Dict[str, Dict[str, str]], tag: str) -> None:
        self.language = tag
        self._texts = by_language.get(tag.split("-")[0], by_language["en"])

    def __call__(self, key: str, *arguments: object) -> str:
        return self._texts["ui." + key].format(*arguments)

    def names_under(self, key: str) -> List[str]:
        prefix = f"ui.{key}."
        return [each[len(prefix):] for each in self._texts if each.startswith(prefix)]


class Refusal(Exception):
    """A reason to stop that the planner can act on, as the key of its text."""

    def __init__(self, key: str, *arguments: object) -> None:
        super().__init__(key, *arguments)

    def said(self, words: Words) -> str:
        return words(*self.args)
