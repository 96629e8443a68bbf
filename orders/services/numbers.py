"""Order numbers: typed or generated, and never the same twice."""

from collections.abc import Iterator, Sequence
from itertools import count

from django.utils import timezone
from django.utils.translation import gettext as _

from linkarm.web.errors import TakenError
from orders.inputs import fold
from orders.models import Counter, Order


def lock_numbers() -> Counter:
    """Queue behind everyone else who is giving out a number, until the transaction ends.

    Without it, two orders made at once would both find the same number free.
    """
    year = timezone.localdate().year
    return Counter.objects.select_for_update().get_or_create(year=year)[0]


def refuse_taken(numbers: Sequence[str]) -> None:
    keys = [fold(number) for number in numbers]
    taken = set(Order.objects.only("key").in_bulk(keys, field_name="key"))
    for number, key in zip(numbers, keys, strict=True):
        if key in taken:
            message = _("There is already an order %(number)s.") % {"number": number}
            raise TakenError(message, field="number")
        taken.add(key)


def free_numbers(counter: Counter, reserved: Sequence[str]) -> Iterator[str]:
    """Count on, past any number that someone has typed. The caller saves `counter`."""
    keys = set(map(fold, reserved))
    for last in count(counter.last + 1):
        counter.last = last
        number = str(counter)
        if number not in keys and not Order.objects.filter(key=number).exists():
            yield number
