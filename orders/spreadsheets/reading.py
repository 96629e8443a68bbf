"""A file's bytes as an order list, with an account of how it was read."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from linkarm.language import gettext as _
from linkarm.mechanics.parameters import STANDARD, Parameters
from orders.spreadsheets import limits
from orders.spreadsheets.decoding import CODE_PAGES
from orders.spreadsheets.delimited import read_text
from orders.spreadsheets.grouping import ListedOrder, group
from orders.spreadsheets.headings import Column, Field, heading_row, is_unit_row, read_columns
from orders.spreadsheets.limits import FileError
from orders.spreadsheets.lines import Line, LineReader, Problem
from orders.spreadsheets.sheet import Row, Sheet, is_blank
from orders.spreadsheets.workbook import is_workbook, read_workbook


@dataclass(frozen=True)
class OrderList:
    columns: list[Column]
    orders: list[ListedOrder]
    problems: list[Problem]  # any one of them stops the import
    notices: list[str]  # what was assumed or left out

    def lines(self) -> list[tuple[Line, ListedOrder]]:
        """Every door with its order, as they stand in the file."""
        pairs = ((line, order) for order in self.orders for line in order.lines)
        return sorted(pairs, key=lambda pair: pair[0].row)

    def records(self) -> list[dict[str, object]]:
        """The doors, ready for JSON."""
        return [
            {
                "order": order.number or None,
                "customer": order.customer,
                "delivery": order.delivery and order.delivery.isoformat(),
                "door": line.door,
                "width": line.width,
                "height": line.height,
                "quantity": line.quantity,
                **({"notes": line.notes} if line.notes else {}),
            }
            for line, order in self.lines()
        ]


def read_list(content: bytes, parameters: Parameters = STANDARD) -> OrderList:
    """Raises `FileError` where there is no list to read; faults in rows become `problems`."""
    if len(content) > limits.FILE_SIZE:
        raise limits.too_large()
    sheets = read_workbook(content) if is_workbook(content) else [read_text(content)]
    sheet, headings = _find_list(sheets)
    body = [row for row in sheet.rows if row.number > headings.number]
    units = body.pop(0) if body and is_unit_row(body[0], headings) else None
    body = [row for row in body if row.cells != headings.cells]  # repeated for each page
    if len(body) > limits.ROWS:
        raise limits.too_many_rows()

    columns = read_columns(headings, units, body)
    reader = LineReader(columns, body, parameters)
    lines, skipped = [], defaultdict(list)
    for row in body:
        if reason := reader.reason_to_skip(row):
            skipped[reason].append(row.number)
            continue
        if line := reader.read(row):
            lines.append(line)
        if sheet.encoding and not all(map(is_blank, row.cells[len(headings.cells) :])):
            cause = _(
                "The row has more cells than there are headings. "
                "Put quotation marks round any value that holds the separator."
            )
            reader.refuse(row, cause)
    if not lines and not reader.problems:
        message = _("There are no doors below the headings in row %(row)s.")
        raise FileError(message % {"row": headings.number})

    orders, problems = group(lines, reader.columns)
    return OrderList(
        columns,
        orders,
        _one_for_each_cell(reader.problems + problems),
        [
            *_file_notices(sheet, sheets, headings),
            *_list_notices(reader, lines),
            *(reason % {"rows": _some(numbers)} for reason, numbers in skipped.items()),
        ],
    )


def _find_list(sheets: list[Sheet]) -> tuple[Sheet, Row]:
    if not any(sheet.rows for sheet in sheets):
        raise FileError(_("The file is empty."))
    found = [(sheet, row) for sheet in sheets if (row := heading_row(sheet))]
    if not found:
        raise FileError(
            _(
                "No row of headings was found. The list needs one, with at least "
                "Customer and Width, or Kund and Bredd."
            )
        )
    found = [(sheet, row) for sheet, row in found if row is not sheet.rows[-1]] or found[:1]
    if len(found) > 1:
        message = _(
            "More than one sheet holds a list: %(sheets)s. "
            "Hide all but one, or paste the rows that you want."
        )
        raise FileError(message % {"sheets": ", ".join(sheet.name for sheet, _row in found)})
    return found[0]


def _one_for_each_cell(problems: list[Problem]) -> list[Problem]:
    """A cell's first problem causes its others: an unreadable customer is also a missing one."""
    first: dict[object, Problem] = {}
    for problem in problems:
        first.setdefault((problem.row, problem.column or problem.cause), problem)
    return sorted(first.values(), key=lambda problem: problem.row)


def _some(numbers: list[int], most: int = 20) -> str:
    return ", ".join(map(str, numbers[:most])) + " …" * (len(numbers) > most)


def _file_notices(sheet: Sheet, sheets: list[Sheet], headings: Row) -> Iterator[str]:
    if len(sheets) > 1:
        yield _("Only the sheet “%(sheet)s” was read.") % {"sheet": sheet.name}
    if sheet.encoding in CODE_PAGES:
        message = _(
            "The file does not say how its letters are stored, and was read as %(encoding)s. "
            "Check that the names look right."
        )
        yield message % {"encoding": sheet.encoding}
    if headings is not sheet.rows[0]:
        message = _("The headings are in row %(row)s. What stands above them is left out.")
        yield message % {"row": headings.number}
    if sheet.merged:
        yield _("A cell that is merged over several rows counts for each of them.")


def _list_notices(reader: LineReader, lines: list[Line]) -> Iterator[str]:
    if reader.dates.settled:
        typed, day = next(iter(reader.dates.settled.items()))
        message = _(
            "Dates such as %(typed)s are read as %(date)s, as the rest of the column shows."
        )
        yield message % {"typed": typed, "date": day}
    if Field.QUANTITY not in reader.columns:
        yield _("No column gives a quantity, so each row counts as one door.")
    if not all(line.order for line in lines):
        yield _(
            "Rows without an order number make one order for each customer and delivery date, "
            "which gets the next free number."
        )
    names = Counter((x.order, x.customer, x.delivery, x.door) for x in lines if x.door)
    if repeated := [x for x in lines if names[x.order, x.customer, x.delivery, x.door] > 1]:
        message = _("The door “%(door)s” in row %(row)s comes again in its order. Each row counts.")
        yield message % {"door": repeated[0].door, "row": repeated[0].row}
