"""Turns the server's styles into Calc's."""

from typing import Dict

from com.sun.star.awt import FontWeight
from com.sun.star.awt.FontSlant import ITALIC, NONE
from com.sun.star.table import BorderLine2, CellVertJustify2
from com.sun.star.table.CellHoriJustify import CENTER, LEFT, RIGHT

from ..cells.formats import ENGLISH, converted
from ..office import Json, Uno

_ALIGNMENTS = {"LEFT": LEFT, "CENTER": CENTER, "RIGHT": RIGHT}
_OWN_ALERT = "Bad"  # Calc's own style for red on pink.
_THIN_LINE = 26  # Calc measures in hundredths of a millimetre.


def cell_properties(document: Uno, style: Json, font: str) -> Dict[str, object]:
    values = {
        "CharFontName": font,
        "CharHeight": float(style["size"]),
        "CharWeight": FontWeight.BOLD if style["bold"] else FontWeight.NORMAL,
        "CharPosture": ITALIC if style["italic"] else NONE,
        "CharColor": int(style["color"], 16),
        "HoriJustify": _ALIGNMENTS[style["align"]],
        "VertJustify": CellVertJustify2.CENTER,
        "IsTextWrapped": style["wrap"],
        "NumberFormat": _format_key(document, style["format"]),
    }
    if style["fill"]:
        values["CellBackColor"] = int(style["fill"], 16)
    if style["underline"]:
        values["BottomBorder"] = BorderLine2(Color=int(style["underline"], 16), LineWidth=_THIN_LINE)
    return values


def alert_style(document: Uno, alert: Json) -> str:
    """A conditional format can only name a cell style. While any sheet is protected, none can be made."""
    name = "Haulplan alert"
    if (any(sheet.isProtected() for sheet in document.Sheets)
            and not document.StyleFamilies.getByName("CellStyles").hasByName(name)):
        return _OWN_ALERT
    return _named(document, "CellStyle", name, CharColor=int(alert["color"], 16), CellBackColor=int(alert["fill"], 16))


def page_style(document: Uno, landscape: bool) -> str:
    """Returns a style that prints one page wide, on the document's paper."""
    usual = document.StyleFamilies.getByName("PageStyles").getByName("Default")
    width, height = sorted((usual.Width, usual.Height), reverse=landscape)
    return _named(document, "PageStyle", "Haulplan landscape" if landscape else "Haulplan portrait",
                  IsLandscape=landscape, Width=width, Height=height, ScaleToPagesX=1)


def _named(document: Uno, kind: str, name: str, **values: object) -> str:
    family = document.StyleFamilies.getByName(kind + "s")
    if not family.hasByName(name):
        style = document.createInstance("com.sun.star.style." + kind)
        family.insertByName(name, style)
        for key, value in values.items():
            style.setPropertyValue(key, value)
    return name


def _format_key(document: Uno, code: str) -> int:
    """Converts to the document's language, so that numbers show with the planner's separators."""
    formats = document.NumberFormats
    return converted(formats, code, ENGLISH, formats.getByKey(0).Locale)
