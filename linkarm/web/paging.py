"""Paging that costs the same in a table of any size, as it never counts to the end."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet
from django.http import HttpRequest

from linkarm.web.queries import whole_number

PAGE_SIZE = 25
_COUNTED_PAGES = 8  # how far past this page the rows are counted

M = TypeVar("M", bound=Model)


@dataclass(frozen=True)
class Page(Generic[M]):
    """For templates/parts/_pages.html."""

    rows: list[M]
    number: int
    first: int
    last: int
    total: int
    total_is_exact: bool  # if not, there are more than `total`

    @property
    def has_next(self) -> bool:
        return self.last < self.total


def page_of(request: HttpRequest, rows: QuerySet[M]) -> Page[M]:
    """The page that `?page=` names, or the last if there are not that many."""
    number = whole_number(request.GET.get("page", "")) or 1
    horizon = (number - 1 + _COUNTED_PAGES) * PAGE_SIZE
    total = rows.order_by().values("pk")[: horizon + 1].count()
    number = min(number, max(0, total - 1) // PAGE_SIZE + 1)
    start = (number - 1) * PAGE_SIZE
    shown = list(rows[start : start + PAGE_SIZE]) if total else []
    return Page(shown, number, start + 1, start + len(shown), min(total, horizon), total <= horizon)
