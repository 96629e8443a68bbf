"""Doors sold, added up by the database."""

from datetime import date, datetime

from django.db.models import Q, QuerySet, Sum
from django.utils import timezone

from linkarm.mechanics.modules.sales import Sales
from orders.models import Door, Order, Status

YEARS_BACK = 4


def doors_sold() -> Sales:
    return dict(_sold().values_list("width").annotate(doors=Sum("quantity")))


def doors_sold_by_year() -> dict[int, Sales]:
    """The last few years and the next, by delivery date or, without one, the order's own.

    A year with no doors is left out.
    """
    now = timezone.localdate().year
    years = range(now - YEARS_BACK, now + 2)
    sums = {f"in_{year}": Sum("quantity", filter=_in_year(year)) for year in years}
    by_year: dict[int, dict[int, int]] = {year: {} for year in years}
    for width, *counts in _sold().values_list("width").annotate(**sums):
        for year, doors in zip(years, counts, strict=True):
            if doors:
                by_year[year][width] = doors
    return {year: doors for year, doors in by_year.items() if doors}


def sales_are_made_up() -> bool:
    """Whether the doors sold are those of demonstration orders."""
    return not _has_real_orders() and _sold().exists()


def _sold() -> QuerySet[Door]:
    """Drafts count, as an imported history arrives as drafts. Made-up orders yield to real ones."""
    made_up = not _has_real_orders()
    # Few are left out, and listing those is quicker than looking up every door's order.
    return Door.objects.exclude(
        order__in=Order.objects.filter(Q(status=Status.CANCELLED) | Q(is_demo=not made_up))
    )


def _has_real_orders() -> bool:
    return Order.objects.exclude(status=Status.CANCELLED).filter(is_demo=False).exists()


def _in_year(year: int) -> Q:
    # Ranges, because SQLite would call Python for every row to extract a year.
    zone = timezone.get_current_timezone()
    return Q(order__delivery__range=(date(year, 1, 1), date(year, 12, 31))) | Q(
        order__delivery=None,
        order__created_at__gte=datetime(year, 1, 1, tzinfo=zone),
        order__created_at__lt=datetime(year + 1, 1, 1, tzinfo=zone),
    )
