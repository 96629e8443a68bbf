"""Reading orders."""

from collections.abc import Iterable
from datetime import timedelta

from django.conf import settings
from django.db.models import Exists, OuterRef, QuerySet
from django.utils import timezone

from linkarm.engineering.selectors import active_set
from linkarm.mechanics.design import design
from linkarm.mechanics.parameters import Parameters
from orders.content import Content, DoorContent
from orders.inputs import DoorInput, OrderInput, on_door
from orders.models import Customer, Door, Event, Order, Revision, Status, revision_letter
from orders.search import search_text

DUE_SOON = timedelta(days=14)


def order_list() -> QuerySet[Order]:
    """Newest first, with what a row shows."""
    return Order.objects.select_related("customer").prefetch_related("doors").order_by("-id")


def waiting_for_release() -> QuerySet[Order]:
    """The drafts, with those that have waited longest first."""
    return order_list().filter(status=Status.DRAFT).order_by("id")


def due_soon() -> QuerySet[Order]:
    """Undelivered orders that are late or nearly due."""
    return (
        order_list()
        .filter(status__in=[Status.DRAFT, Status.RELEASED, Status.IN_PRODUCTION])
        .filter(delivery__lte=timezone.localdate() + DUE_SOON)
        .order_by("delivery", "id")
    )


def doors_of_width(width: int) -> QuerySet[Door]:
    return Door.objects.filter(width=width).select_related("order__customer").order_by("-order_id")


def doors_of_customer(customer: Customer) -> QuerySet[Door]:
    doors = Door.objects.filter(order__customer=customer).select_related("order")
    return doors.order_by("-order_id", "position")


def customers_matching(typed: str) -> QuerySet[Customer]:
    """Customers that have orders; a name from a corrected or deleted draft is not offered."""
    has_orders = Exists(Order.objects.filter(customer=OuterRef("pk")))
    return Customer.objects.filter(has_orders, key__contains=search_text(typed)).order_by("key")


def inputs_of(order: Order) -> OrderInput:
    return _inputs(order, order.customer.name, order.doors.all())


def inputs_in(content: Content) -> OrderInput:
    return _inputs(content, content.customer, content.doors)


def _inputs(
    source: Order | Content, customer: str, doors: Iterable[Door | DoorInput]
) -> OrderInput:
    return OrderInput(
        number=source.number,
        customer=customer,
        delivery=source.delivery,
        notes=source.notes,
        doors=tuple(
            DoorInput(name=door.name, width=door.width, height=door.height, quantity=door.quantity)
            for door in doors
        ),
    )


def last_release(order: Order) -> Revision:
    """The newest revision of an order that has been released."""
    return order.revisions.get(index=order.releases - 1)


def current_content(order: Order) -> Content:
    """The last release, or the draft as it would be released now."""
    if order.is_frozen:
        return last_release(order).content
    return draft_content(order)


def find_revision(order: Order, letter: str) -> Revision | None:
    letters = [revision_letter(index) for index in range(order.releases)]
    return order.revisions.get(index=letters.index(letter)) if letter in letters else None


def draft_content(order: Order) -> Content:
    """Calculate the order with the active parameters.

    Raises `MechanicsError`, naming the door, if they have changed so that it cannot be made.
    """
    parameter_set = active_set()
    doors = []
    for index, door in enumerate(order.doors.all()):
        with on_door(index):
            doors.append(calculated(door, parameter_set.parameters))
    saves = order.events.exclude(kind=Event.Kind.PRINTED)
    return Content(
        company=settings.COMPANY_NAME,
        number=order.number,
        customer=order.customer.name,
        delivery=order.delivery,
        notes=order.notes,
        is_demo=order.is_demo,
        revision=order.revision,
        reason=order.reason if order.is_draft else "",
        override="",
        author=saves.values_list("author", flat=True).first() or "",
        at=order.updated_at,
        parameter_set=parameter_set.pk,
        parameter_set_name=parameter_set.name,
        is_published_model=parameter_set.parameters.is_published_model,
        parameters=parameter_set.parameters,
        doors=tuple(doors),
    )


def calculated(door: Door, parameters: Parameters) -> DoorContent:
    return DoorContent(
        name=door.name,
        width=door.width,
        height=door.height,
        quantity=door.quantity,
        design=design(door.width, door.height, parameters),
    )
