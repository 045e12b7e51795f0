"""Reads number formats in English, whatever language they were typed in."""

from typing import Dict, NamedTuple, Optional

from com.sun.star.lang import Locale
from com.sun.star.uno import RuntimeException
from com.sun.star.util import MalformedNumberFormatException, NumberFormat

from ..office import Uno, service

ENGLISH = Locale("en", "US", "")


class Format(NamedTuple):
    code: Optional[str]
    is_truth: bool = False


class Formats:
    def __init__(self, context: Uno, document: Uno) -> None:
        self._own = document.NumberFormats
        # Converting adds a format to a table, so it is not done in the document's.
        self._scratch = service(context, "util.NumberFormatsSupplier").NumberFormats
        self._known: Dict[int, Format] = {}

    def of(self, key: int) -> Format:
        if key not in self._known:
            self._known[key] = self._convert(self._own.getByKey(key))
        return self._known[key]

    def _convert(self, own: Uno) -> Format:
        if own.Type & NumberFormat.LOGICAL:
            return Format(None, is_truth=True)
        key = converted(self._scratch, own.FormatString, own.Locale, ENGLISH)
        if key == 0:
            return Format("yyyy-mm-dd" if own.Type & NumberFormat.DATETIME else None)
        code = self._scratch.getByKey(key).FormatString
        return Format(None if code == "General" else code)


def converted(formats: Uno, code: str, old_locale: Uno, new_locale: Uno) -> int:
    """Returns the key of a format in another language, or the general format's if there is none."""
    try:
        return int(formats.addNewConverted(code, old_locale, new_locale))
    except (MalformedNumberFormatException, RuntimeException):
        # The second is how Calc reports that the key is 0.
        return 0
