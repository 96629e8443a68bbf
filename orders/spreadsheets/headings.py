"""Which row holds the headings, and what each column means."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum

from linkarm.language import gettext as _
from linkarm.language import gettext_noop
from orders.spreadsheets import limits
from orders.spreadsheets.limits import FileError
from orders.spreadsheets.sheet import Cell, Row, Sheet, column_letter, is_blank


class Field(StrEnum):
    ORDER = "order"
    CUSTOMER = "customer"
    DELIVERY = "delivery"
    DOOR = "door"
    WIDTH = "width"
    HEIGHT = "height"
    QUANTITY = "quantity"
    NOTES = "notes"

    @property
    def label(self) -> str:
        return _(_LABELS[self])


_LABELS = {
    Field.ORDER: gettext_noop("Order number"),
    Field.CUSTOMER: gettext_noop("Customer"),
    Field.DELIVERY: gettext_noop("Delivery date"),
    Field.DOOR: gettext_noop("Door"),
    Field.WIDTH: gettext_noop("Width"),
    Field.HEIGHT: gettext_noop("Height"),
    Field.QUANTITY: gettext_noop("Quantity"),
    Field.NOTES: gettext_noop("Notes"),
}
# Both languages, whichever the reader uses; without accents, spaces or punctuation.
_SPELLINGS = {
    Field.ORDER: "order orderno ordernumber ordernum orderid ordernr ordernummer",
    Field.CUSTOMER: "customer customername client kund kundnamn bestallare",
    Field.DELIVERY: "delivery deliverydate due duedate leverans leveransdatum leveransdag levdatum",
    Field.DOOR: "door doorname doorid mark port portnamn portnr littera littra markning",
    Field.WIDTH: "width openingwidth doorwidth clearwidth bredd portbredd oppningsbredd dagbredd",
    Field.HEIGHT: "height openingheight doorheight clearheight hojd porthojd oppningshojd daghojd",
    Field.QUANTITY: "quantity qty count pcs numberofdoors antal ant antalportar kvantitet st",
    Field.NOTES: "notes note comment comments anteckningar anteckning kommentar kommentarer "
    "notering noteringar anmarkning",
}
_FIELDS = {name: field for field, names in _SPELLINGS.items() for name in names.split()}
_UNITS = {
    prefix + word: unit
    for prefix, unit in (("milli", "mm"), ("centi", "cm"), ("", "m"))
    for word in ("meter", "meters", "metre", "metres")
} | {unit: unit for unit in ("mm", "cm", "m")}
_COUNTS = {"st", "pcs"}
_LENGTHS = (Field.WIDTH, Field.HEIGHT)
_MEASURES = (*_LENGTHS, Field.QUANTITY)
_LONGEST = 80
_BRACKET = re.compile(r"[(\[](.*)[)\]]")


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    field: Field | None = None  # None: the column is not read
    remark: str = ""  # what the heading says beside its name: a unit, or how dates are written

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def name(self) -> str:
        return f"{self.letter} ({self.heading})" if self.heading else self.letter

    @property
    def unit(self) -> str:
        return _UNITS.get(self.remark, "mm") if self.field in _LENGTHS else ""


def fields_named(cells: Iterable[Cell]) -> set[Field]:
    return {field for cell in cells if (field := _meaning(cell)[0])}


def heading_row(sheet: Sheet) -> Row | None:
    """The first row to name a width and something else; failing that, a width alone."""
    named = [(row, fields_named(row.cells)) for row in sheet.rows[: limits.TITLE_ROWS]]
    found = [(row, fields) for row, fields in named if Field.WIDTH in fields]
    return max(found, key=lambda each: len(each[1]) > 1)[0] if found else None


def is_unit_row(row: Row, headings: Row) -> bool:
    """Whether the row has no figures, but units below the measures, or nothing but dashes."""
    if not all(isinstance(cell, str) and not re.search(r"\d", cell) for cell in row.cells):
        return False
    words = ["".join(_words(str(cell)[:_LONGEST])) for cell in row.cells]
    return not any(words) or any(
        word in _UNITS.keys() | _COUNTS and _meaning(headings[index])[0] in _MEASURES
        for index, word in enumerate(words)
    )


def read_columns(headings: Row, units: Row | None, body: list[Row]) -> list[Column]:
    """Every column that has a heading or a value. Raises `FileError` where two readings remain."""
    used = {
        n for row in [headings, *body] for n, cell in enumerate(row.cells) if not is_blank(cell)
    }
    columns = [
        Column(index, " ".join(str(headings[index]).split())[:_LONGEST], *_meaning(headings[index]))
        for index in sorted(used)
    ]
    columns = [_with_unit(each, units) if each.field in _LENGTHS else each for each in columns]
    first: dict[Field, Column] = {}
    for column in columns:
        if column.field and first.setdefault(column.field, column) is not column:
            message = _(
                "Row %(row)s: columns %(first)s and %(second)s could both be “%(field)s”. "
                "Rename or delete one of them."
            )
            names = {"first": first[column.field].name, "second": column.name}
            raise FileError(
                message % {"row": headings.number, "field": column.field.label, **names}
            )
    if Field.CUSTOMER not in first:
        message = _("Row %(row)s has no heading for the customer. Add one named Customer or Kund.")
        raise FileError(message % {"row": headings.number})
    return columns


def _with_unit(column: Column, units: Row | None) -> Column:
    below = "".join(_words(str(units[column.index]))) if units else ""
    stated = {_UNITS.get(word) for word in (column.remark, below) if word}
    if None in stated or len(stated) > 1:
        message = _("Column %(column)s: give the unit as one of mm, cm and m, and nothing else.")
        raise FileError(message % {"column": column.name})
    return replace(column, remark=column.remark or below)


def _meaning(cell: Cell) -> tuple[Field | None, str]:
    """
    >>> [(str(field), unit) for field, unit in map(_meaning, ["HÖJD [cm]", "Bredd i mm", "Färg"])]
    [('height', 'cm'), ('width', 'mm'), ('None', '')]
    """
    if not isinstance(cell, str) or not 0 < len(cell.strip()) <= _LONGEST:
        return None, ""
    text = unicodedata.normalize("NFKC", cell)
    bracket = _BRACKET.search(text)
    words, remark = _words(_BRACKET.sub(" ", text)), _words(bracket[1]) if bracket else []
    if len(words) > 1 and words[-1] in _UNITS.keys() | _COUNTS:
        remark.append(words.pop())
        if words[-1] in ("i", "in"):
            words.pop()
    return _FIELDS.get("".join(words)), "".join(remark)


def _words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))
