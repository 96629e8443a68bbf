"""Customers come into being with their first order, under one spelling."""

from collections.abc import Iterable

from django.db import IntegrityError, transaction
from django.db.models import Exists, OuterRef, QuerySet
from django.utils.translation import gettext as _

from linkarm.accounts.roles import Action
from linkarm.mechanics.errors import InputError
from orders.changes import Change
from orders.inputs import clean_customer, fold
from orders.models import Customer, Event, Order, Revision, SearchEntry
from orders.search import searchable_text
from orders.services.common import Actor, commit, event


def customers_named(names: Iterable[str], editing: Order | None = None) -> dict[str, Customer]:
    """The customers by folded name. One that no other order uses takes the typed spelling."""
    spellings: dict[str, str] = {}
    for name in names:
        spellings.setdefault(fold(name), name)
    Customer.objects.bulk_create(
        # Sorted, so that two imports wait for each other rather than deadlock.
        [Customer(key=key, name=name) for key, name in sorted(spellings.items())],
        ignore_conflicts=True,
    )
    customers = Customer.objects.in_bulk(list(spellings), field_name="key")
    for key, customer in customers.items():
        if customer.name != spellings[key]:
            others = customer.orders.exclude(pk=editing.pk) if editing else customer.orders
            if not others.exists():
                customer.name = spellings[key]
                customer.save()
    return customers


def unused_customers() -> QuerySet[Customer]:
    """Those left behind by a corrected name or a deleted draft. No list shows them."""
    orders, revisions = (each.objects.filter(customer=OuterRef("pk")) for each in (Order, Revision))
    return Customer.objects.filter(~Exists(orders), ~Exists(revisions))


@transaction.atomic
def rename_customer(*, actor: Actor, customer: Customer, name: str) -> Customer:
    """Released revisions keep the name that they were released with."""
    actor.require(Action.DRAFT)
    name = clean_customer(name)
    # Orders first and the customer second, as an edit takes them, or the two could deadlock.
    orders = list(customer.orders.select_for_update().order_by("pk").prefetch_related("doors"))
    customer = Customer.objects.get(pk=customer.pk)
    if name == customer.name:
        return customer
    change = Change(field="customer", door="", old=customer.name, new=name)
    customer.name, customer.key = name, fold(name)
    unused_customers().filter(key=customer.key).exclude(pk=customer.pk).delete()
    try:
        customer.save()
    except IntegrityError as error:
        raise InputError(_("Another customer has that name."), field="customer") from error
    for order in orders:
        order.customer = customer
        text = searchable_text(order, order.doors.all())
        SearchEntry.objects.filter(order=order).update(text=text)
        commit(order, event(actor, order, Event.Kind.EDITED, changes=[change]))
    return customer
