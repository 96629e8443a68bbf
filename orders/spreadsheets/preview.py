"""What the import page shows of a plan."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from orders.models import Order
from orders.spreadsheets.grouping import ListedOrder
from orders.spreadsheets.importing import Plan
from orders.spreadsheets.lines import Line

_ROWS = 500
_PROBLEMS = 50


@dataclass(frozen=True)
class ShownRow:
    line: Line
    order: ListedOrder
    existing: Order | None
    faults: dict[str, str]  # what was typed, by field; the key "row" blames no single cell


def preview_of(plan: Plan) -> dict[str, Any]:
    faults: dict[int, dict[str, str]] = defaultdict(dict)
    for problem in plan.problems:
        field = problem.column.field if problem.column else None
        faults[problem.row][field or "row"] = problem.typed or "?"
    lines = plan.listed.lines()
    return {
        "plan": plan,
        "problems": plan.problems[:_PROBLEMS],
        "row_count": len(lines),
        "has_notes": any(order.notes for order in plan.listed.orders),
        "rows": [
            ShownRow(line, order, plan.known.get(order.fingerprint), faults.get(line.row, {}))
            for line, order in lines[:_ROWS]
        ],
    }
