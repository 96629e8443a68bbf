"""The rows below the headings: each is a door, is left out for a stated reason, or has problems."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Any

from linkarm.language import gettext as _
from linkarm.mechanics.dimensions import dimension
from linkarm.mechanics.errors import MechanicsError
from linkarm.mechanics.parameters import Parameters
from linkarm.parsing import parse_height, parse_width
from orders.spreadsheets.cells import read_quantity, read_text, refuse_broken
from orders.spreadsheets.dates import DateReader
from orders.spreadsheets.headings import Column, Field
from orders.spreadsheets.sheet import Cell, Row, as_text, is_blank

_SHOWN = 60
_TOTAL = re.compile(r"\b((sub)?total[ts]?|(del|total)?summa|sum)\W{0,3}$", re.IGNORECASE)
_REQUIRED = {Field.CUSTOMER, Field.WIDTH}
_NAMES = (Field.ORDER, Field.CUSTOMER, Field.DOOR, Field.DELIVERY)


@dataclass(frozen=True, slots=True)
class Line:
    """A door as it was read. What is empty or has a problem keeps its default."""

    row: int
    order: str = ""
    customer: str = ""
    delivery: date | None = None
    door: str = ""
    width: int = 0
    height: int | None = None
    quantity: int = 1
    notes: str = ""


@dataclass(frozen=True, slots=True)
class Problem:
    row: int
    column: Column | None
    cause: str
    typed: str = ""

    def __str__(self) -> str:
        if self.column is None:
            return _("Row %(row)s: %(cause)s") % {"row": self.row, "cause": self.cause}
        message = (
            _("Row %(row)s, column %(column)s, “%(typed)s”: %(cause)s")
            if self.typed
            else _("Row %(row)s, column %(column)s: %(cause)s")
        )
        place = {"row": self.row, "column": self.column.name}
        return message % {**place, "typed": self.typed, "cause": self.cause}


class LineReader:
    """Reads the rows of one list, and collects their problems."""

    def __init__(self, columns: list[Column], body: list[Row], parameters: Parameters) -> None:
        self.columns = {column.field: column for column in columns if column.field}
        self.parameters = parameters
        self.problems: list[Problem] = []
        self._solved: set[int] = set()
        delivery = self.columns.get(Field.DELIVERY)
        dates = [row[delivery.index] for row in body] if delivery else []
        self.dates = DateReader(dates, delivery.remark if delivery else "")

    def reason_to_skip(self, row: Row) -> str | None:
        filled = self._filled(row)
        if not filled:
            return _("Left out as empty in the columns that are read: row %(rows)s.")
        # A customer can be named Total, and a sum of widths can be a width: `read` asks about it.
        if _is_total(row, filled) and not filled.keys() >= _REQUIRED:
            return _("Left out as totals: row %(rows)s.")
        return None

    def read(self, row: Row) -> Line | None:
        filled = self._filled(row)
        if cause := _doubt(row, filled):
            self.refuse(row, cause)
            return None
        if struck := [field for field in filled if self.columns[field].index in row.struck]:
            cause = _("This is crossed out. Delete it or, if it counts, remove the strikethrough.")
            self.refuse(row, cause, self.columns[struck[0]])
            return None
        if Field.WIDTH not in filled:
            self.refuse(row, _("The width is missing."), self.columns[Field.WIDTH])
        values: dict[str, Any] = {}
        for field, cell in filled.items():
            try:
                values[field] = self._value(field, cell)
            except MechanicsError as error:
                self.refuse(row, str(error), self.columns[field])
        return Line(row.number, **values)

    def refuse(self, row: Row, cause: str, column: Column | None = None) -> None:
        typed = as_text(row[column.index]).strip() if column else ""
        shown = "".join(c if c.isprintable() else " " for c in typed[:_SHOWN])
        self.problems.append(
            Problem(row.number, column, cause, shown + "…" * (len(typed) > _SHOWN))
        )

    def _value(self, field: Field, cell: Cell) -> object:
        refuse_broken(cell)
        match field:
            case Field.WIDTH:
                width = parse_width(as_text(cell), self.parameters, unit=self.columns[field].unit)
                if width not in self._solved:
                    dimension(width, self.parameters)  # refuses a width that has no linkage
                    self._solved.add(width)
                return width
            case Field.HEIGHT:
                return parse_height(as_text(cell), unit=self.columns[field].unit)
            case Field.QUANTITY:
                return read_quantity(cell)
            case Field.DELIVERY:
                return self.dates.read(cell)
            case _:
                return read_text(cell, field)

    def _filled(self, row: Row) -> dict[Field, Cell]:
        cells = ((field, row[column.index]) for field, column in self.columns.items())
        return {field: cell for field, cell in cells if not is_blank(cell)}


def _doubt(row: Row, filled: dict[Field, Cell]) -> str | None:
    """Why the row may not be a door at all."""
    if row.hidden:
        return _("The row is hidden or filtered out. Show it, or delete it.")
    if filled.keys().isdisjoint(_REQUIRED):
        return _("The row has neither a customer nor a width. If it is not a door, delete it.")
    if _is_total(row, filled):
        return _(
            "This looks like a row of totals. Delete it or, if it is a door, "
            "give it an order number or a door name."
        )
    return None


def _is_total(row: Row, filled: dict[Field, Cell]) -> bool:
    """Whether a word like "Total" is all that names the row."""
    names = [cell for field, cell in filled.items() if field in _NAMES]
    return len(names) <= 1 and any(_TOTAL.search(as_text(cell)) for cell in names or row.cells)
