"""From lines to orders."""

import hashlib
import json
from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from linkarm.language import gettext as _
from orders.spreadsheets import limits
from orders.spreadsheets.headings import Column, Field
from orders.spreadsheets.lines import Line, Problem


@dataclass(frozen=True)
class ListedOrder:
    number: str  # empty where the list gives none
    customer: str
    delivery: date | None
    notes: str
    lines: tuple[Line, ...]

    @property
    def fingerprint(self) -> str:
        """Stands in for a missing number. It is stored, so what it covers must never change."""
        doors = sorted([x.door, x.width, x.height or 0, x.quantity] for x in self.lines)
        content = [self.customer.casefold(), str(self.delivery), doors]
        return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def group(
    lines: list[Line], columns: dict[Field, Column]
) -> tuple[list[ListedOrder], list[Problem]]:
    """Lines belong together by their order number or, without one, by customer and date."""
    groups: dict[object, list[Line]] = defaultdict(list)
    for line in lines:
        groups[line.order.casefold() or (line.customer.casefold(), line.delivery)].append(line)
    orders = [_order(members) for members in groups.values()]
    return orders, [problem for order in orders for problem in _problems(order, columns)]


def _order(lines: list[Line]) -> ListedOrder:
    """What one row of an order states, the others may leave empty."""
    return ListedOrder(
        number=lines[0].order,
        customer=next((line.customer for line in lines if line.customer), ""),
        delivery=next((line.delivery for line in lines if line.delivery), None),
        notes="\n".join(dict.fromkeys(line.notes for line in lines if line.notes)),
        lines=tuple(lines),
    )


def _problems(order: ListedOrder, columns: dict[Field, Column]) -> list[Problem]:
    problems = []
    if not order.customer:
        cause = _("The customer is missing.")
        problems += [Problem(line.row, columns[Field.CUSTOMER], cause) for line in order.lines]
    for field in (Field.CUSTOMER, Field.DELIVERY):
        stated = [(line.row, str(value)) for line in order.lines if (value := getattr(line, field))]
        for row, value in stated[1:]:
            if value.casefold() != stated[0][1].casefold():
                cause = _("Row %(row)s has “%(value)s” for the same order. They must agree.")
                cause %= {"row": stated[0][0], "value": stated[0][1]}
                problems.append(Problem(row, columns[field], cause, value))
    if len(order.lines) > limits.DOOR_LINES:
        cause = _("The order has %(count)s door lines, and the limit is %(limit)s. Split it.")
        cause %= {"count": len(order.lines), "limit": limits.DOOR_LINES}
        row = order.lines[limits.DOOR_LINES].row
        problems.append(Problem(row, columns.get(Field.ORDER), cause, order.number))
    if len(order.notes) > limits.CHARACTERS[Field.NOTES]:
        cause = _("The order's notes have %(count)s characters in all, and the limit is %(limit)s.")
        cause %= {"count": len(order.notes), "limit": limits.CHARACTERS[Field.NOTES]}
        problems.append(Problem(order.lines[-1].row, columns[Field.NOTES], cause))
    return problems
