"""Finding orders by any part of a number, customer, door name or width."""

from collections.abc import Iterable

from django.db import connection
from django.db.models import QuerySet
from django.db.models.expressions import RawSQL

from orders.inputs import fold
from orders.models import Door, Order

# With more hits than this, reading the list in order fills a page sooner than the index does.
FEW = 2000
_LONGEST = 200
_MOST_WORDS = 8
_TRIGRAM = 3
_INDEXED = "SELECT rowid FROM orders_search_index WHERE orders_search_index MATCH %s"


def searchable_text(order: Order, doors: Iterable[Door]) -> str:
    words = [order.number, order.customer.name]
    for door in doors:
        words += [door.name, str(door.width)]
    return fold(" ".join(dict.fromkeys(words)))


def search_text(typed: str) -> str:
    """What was typed, folded, in a form that both databases accept."""
    return fold(typed[:_LONGEST].replace("\0", " "))


def search(orders: QuerySet[Order], typed: str) -> QuerySet[Order]:
    """Keep the orders that hold every typed word, in any letter case."""
    words = search_text(typed).split()[:_MOST_WORDS]
    for word in words:
        orders = orders.filter(search__text__contains=word)
    # PostgreSQL's planner reaches for its trigram index unasked; SQLite's has to be told.
    phrases = [word.replace('"', '""') for word in words if len(word) >= _TRIGRAM]
    if connection.vendor == "sqlite" and phrases:
        match = " ".join(f'"{phrase}"' for phrase in phrases)
        if _hit(match, "ASC", skip=FEW) is None:
            return orders.filter(pk__in=RawSQL(_INDEXED, [match]))
        # The hits may all be old, as for the numbers of one year.
        return orders.filter(pk__range=(_hit(match, "ASC"), _hit(match, "DESC")))
    return orders


def _hit(match: str, direction: str, skip: int = 0) -> int | None:
    with connection.cursor() as cursor:
        cursor.execute(f"{_INDEXED} ORDER BY rowid {direction} LIMIT 1 OFFSET %s", [match, skip])
        row = cursor.fetchone()
    return int(row[0]) if row else None
