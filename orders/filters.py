"""The order list's search, filters and sorting. The export takes the same address."""

from typing import Any

import django_filters as filters
from django import forms
from django.db.models import Exists, F, OuterRef, QuerySet
from django.utils.translation import gettext_lazy as _

from linkarm.accounts.models import User
from linkarm.parsing import parse_any_width
from linkarm.web.forms import DateInput, LengthField
from orders.models import Door, Event, Order, Status
from orders.search import search

SORTS: dict[str, tuple[Any, ...]] = {
    "number": ("key",),
    "-number": ("-key",),
    "customer": ("customer__key", "-id"),
    "-customer": ("-customer__key", "-id"),
    "delivery": (F("delivery").asc(nulls_last=True), "id"),
    "-delivery": (F("delivery").desc(nulls_last=True), "-id"),
    "status": ("status", "id"),
    "-status": ("-status", "-id"),
    "created": ("id",),
    "-created": ("-id",),
}


class AnyWidthField(LengthField):
    def parse(self, value: Any) -> int:
        return parse_any_width(value)


class WidthFilter(filters.Filter):  # type: ignore[misc]
    field_class = AnyWidthField


def _date(label: Any, field: str, lookup: str) -> Any:
    return filters.DateFilter(field, lookup_expr=lookup, label=label, widget=DateInput)


class OrderFilter(filters.FilterSet):  # type: ignore[misc]
    q = filters.CharFilter(
        label=_("Search"),
        method="searched",
        widget=forms.SearchInput({"placeholder": _("Order number, customer, door or width")}),
    )
    status = filters.ChoiceFilter(label=_("Status"), choices=Status.choices, empty_label=_("Any"))
    person = filters.ModelChoiceFilter(
        label=_("Person"),
        queryset=User.objects.order_by("first_name", "username"),
        empty_label=_("Anyone"),
        method="handled_by",
    )
    delivery_from = _date(_("Delivery from"), "delivery", "gte")
    delivery_to = _date(_("Delivery to"), "delivery", "lte")
    created_from = _date(_("Created from"), "created_at", "date__gte")
    created_to = _date(_("Created to"), "created_at", "date__lte")
    width_from = WidthFilter(label=_("Width from"), method="within_widths")
    width_to = WidthFilter(label=_("Width to"), method="within_widths")
    sort = filters.ChoiceFilter(
        choices=[(key, key) for key in SORTS], method="sorted", widget=forms.HiddenInput
    )

    def searched(self, orders: QuerySet[Order], name: str, typed: str) -> QuerySet[Order]:
        return search(orders, typed)

    def handled_by(self, orders: QuerySet[Order], name: str, user: User) -> QuerySet[Order]:
        work = Event.objects.filter(order=OuterRef("pk"), user=user)
        return orders.filter(Exists(work.exclude(kind=Event.Kind.PRINTED)))

    def within_widths(self, orders: QuerySet[Order], name: str, width: int) -> QuerySet[Order]:
        # Both ends at once, as one and the same door has to lie between them.
        doors = Door.objects.filter(order=OuterRef("pk"))
        for field, lookup in (("width_from", "width__gte"), ("width_to", "width__lte")):
            if end := self.form.cleaned_data.get(field):
                doors = doors.filter(**{lookup: end})
        return orders.filter(Exists(doors))

    def sorted(self, orders: QuerySet[Order], name: str, key: str) -> QuerySet[Order]:
        return orders.order_by(*SORTS[key])
