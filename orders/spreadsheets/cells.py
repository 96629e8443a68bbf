"""One cell as text or as a quantity. Refusals are `InputError`s; the caller names the place."""

import re

from linkarm.language import gettext as _
from linkarm.mechanics.errors import InputError
from orders.inputs import QUANTITIES, clean_text
from orders.spreadsheets.headings import Field
from orders.spreadsheets.sheet import Broken, Cell, as_text

# How English and Swedish Excel write a formula's error to CSV; #### is a column too narrow.
_ERROR = re.compile(
    r"#(N/A|NAME\?|NAMN\?|###+|(DIV/0|DIVISION/0|VALUE|VÄRDEFEL|REF|REFERENS|NUM|OGILTIGT|NULL"
    r"|SKÄRNING|SAKNAS|SPILL|CALC)!)"
)
_SHORTENED = re.compile(r"[0-9]([.,][0-9]+)?[eE]\+[0-9]+")
_QUANTITY = re.compile(r"([0-9]{1,9})(?:[.,]00?)?\s?(?:st|pcs?)?\.?", re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\x00\x1a\xad\u200b\u200e\u200f\u2060\ufeff"))
_INPUT_NAMES = {Field.ORDER: "number", Field.DOOR: "name"}


def refuse_broken(cell: Cell) -> None:
    if cell == Broken():
        raise InputError(
            _("The formula was saved without its result. Open the file in Excel and save it again.")
        )
    if isinstance(cell, Broken) or (isinstance(cell, str) and _ERROR.fullmatch(cell.strip())):
        raise InputError(_("The cell shows an error from Excel instead of a value."))


def tidy(text: str) -> str:
    """Drop the invisible characters that copying and old exports leave."""
    return text.translate(_INVISIBLE).strip()


def read_text(cell: Cell, field: Field) -> str:
    text = tidy(as_text(cell))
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
    return clean_text(text, _INPUT_NAMES.get(field, field))


def read_quantity(cell: Cell) -> int:
    match = _QUANTITY.fullmatch(tidy(as_text(cell)))
    if match is None or int(match[1]) not in QUANTITIES:
        message = _("The quantity must be a whole number from %(least)s to %(greatest)s.")
        raise InputError(message % {"least": QUANTITIES[0], "greatest": QUANTITIES[-1]})
    return int(match[1])
