"""One cell as text or as a quantity. Refusals are `InputError`s; the caller names the place."""

import re
import unicodedata

from linkarm.language import gettext as _
from linkarm.mechanics.errors import InputError
from orders.spreadsheets import limits
from orders.spreadsheets.headings import Field
from orders.spreadsheets.sheet import Broken, Cell, as_text

# How English and Swedish Excel write a formula's error to CSV; #### is a column too narrow.
_ERROR = re.compile(
    r"#(N/A|NAME\?|NAMN\?|###+|(DIV/0|DIVISION/0|VALUE|VÄRDEFEL|REF|REFERENS|NUM|OGILTIGT|NULL"
    r"|SKÄRNING|SAKNAS|SPILL|CALC)!)"
)
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]+")
_QUANTITY = re.compile(r"([0-9]{1,9})(?:[.,]00?)? ?(?:st|pcs?)?\.?", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\x00\x1a\xad\u200b\u200e\u200f\u2060\ufeff"))
_UNPRINTABLE = re.compile(r"[\x01-\x08\x0e-\x1f\x7f-\x9f\ufffd]")


def refuse_broken(cell: Cell) -> None:
    if cell == Broken():
        raise InputError(
            _("The formula was saved without its result. Open the file in Excel and save it again.")
        )
    if isinstance(cell, Broken) or (isinstance(cell, str) and _ERROR.fullmatch(cell.strip())):
        raise InputError(_("The cell shows an error from Excel instead of a value."))


def tidy(text: str, *, lines: bool = False) -> str:
    r"""Text with its accents composed and its spaces plain; one line unless `lines`.

    >>> tidy(" A\u030akeri\xa0Öst\r\nAB ")
    'Åkeri Öst AB'
    """
    parts = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).splitlines()
    return ("\n" if lines else " ").join(re.sub(r"\s", " ", part) for part in parts).strip()


def read_text(cell: Cell, field: Field) -> str:
    text = tidy(as_text(cell), lines=field is Field.NOTES)
    is_date = not isinstance(cell, str | int | float)
    is_fraction = isinstance(cell, float) and not cell.is_integer()  # 26.10 has lost its zero
    if (is_date and field is not Field.NOTES) or (
        field is Field.ORDER and (is_fraction or _SHORTENED.fullmatch(text))
    ):
        raise InputError(
            _(
                "Excel has turned this into a date or a number. "
                "Format the column as text and type it again."
            )
        )
    if _UNPRINTABLE.search(text):
        raise InputError(_("The text holds a character that cannot be printed. Type it again."))
    if len(text) > limits.CHARACTERS[field]:
        message = _("The text has %(count)s characters, and the limit is %(limit)s.")
        raise InputError(message % {"count": len(text), "limit": limits.CHARACTERS[field]})
    return text


def read_quantity(cell: Cell) -> int:
    match = _QUANTITY.fullmatch(tidy(as_text(cell)))
    if match is None or int(match[1]) not in limits.QUANTITIES:
        message = _("The quantity must be a whole number from %(least)s to %(greatest)s.")
        raise InputError(
            message % {"least": limits.QUANTITIES[0], "greatest": limits.QUANTITIES[-1]}
        )
    return int(match[1])
