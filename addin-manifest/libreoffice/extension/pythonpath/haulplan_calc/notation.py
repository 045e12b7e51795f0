"""Translates formulas between the notation of Calc's API and Excel's English one, with Calc's own parser."""

import re
from typing import Dict, List, Tuple

from com.sun.star.sheet import AddressConvention, FormulaLanguage, FormulaMapGroup, FormulaOpCodeMapEntry
from com.sun.star.table import CellAddress

from .office import Uno

_CELL_LIKE = re.compile(r"(?<![\w'])(\$?[A-Z]{1,3}\$?[0-9]+)(?![\w'(])")


class Translator:
    """Works in one direction. Formulas go in and come out with their "=".

    The parser is slow for a table of a million formulas, but such a table is one formula filled across it. So where
    the parser has left every cell's address as it was, its answer serves for formulas that differ only in those.
    """

    def __init__(self, reader: Uno, writer: Uno) -> None:
        self._reader = reader
        self._writer = writer
        self._shapes: Dict[Tuple[str, ...], List[str]] = {}

    def __call__(self, formula: str, sheet_index: int) -> str:
        pieces = _CELL_LIKE.split(formula)
        shape = (str(sheet_index), *pieces[::2])
        if shape in self._shapes:
            pieces[::2] = self._shapes[shape]
            return "".join(pieces)
        origin = CellAddress(sheet_index, 0, 0)
        translated = self.write(self._reader.parseFormula(formula[1:], origin), origin)
        new_pieces = _CELL_LIKE.split(translated)
        if new_pieces[1::2] == pieces[1::2]:
            self._shapes[shape] = new_pieces[::2]
        return translated

    def write(self, tokens: Uno, origin: Uno) -> str:
        return "=" + str(self._writer.printFormula(tokens, origin))


def to_excel(document: Uno) -> Translator:
    symbols = _symbols(document, FormulaLanguage.OOXML)
    # Even in Excel's notation, Calc writes a union of ranges with its own sign.
    symbols = tuple(FormulaOpCodeMapEntry(",", entry.Token) if entry.Name == "~" else entry for entry in symbols)
    return Translator(_calc_parser(document), _parser(document, AddressConvention.XL_A1, symbols))


def to_calc(document: Uno) -> Translator:
    excel = _parser(document, AddressConvention.XL_A1, _symbols(document, FormulaLanguage.OOXML))
    return Translator(excel, _calc_parser(document))


def _calc_parser(document: Uno) -> Uno:
    return _parser(document, AddressConvention.OOO, _symbols(document, FormulaLanguage.API))


def _symbols(document: Uno, language: int) -> Tuple[Uno, ...]:
    mapper = document.createInstance("com.sun.star.sheet.FormulaOpCodeMapper")
    return tuple(mapper.getAvailableMappings(language, FormulaMapGroup.ALL_EXCEPT_SPECIAL))


def _parser(document: Uno, convention: int, symbols: Tuple[Uno, ...]) -> Uno:
    parser = document.createInstance("com.sun.star.sheet.FormulaParser")
    parser.CompileEnglish = True
    parser.FormulaConvention = convention
    parser.OpCodeMap = symbols
    return parser
