"""Printing: which content, with which mark, and the line in the history."""

from collections.abc import Sequence

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from linkarm.web.downloads import download
from orders import services
from orders.models import Order, Revision, Status
from orders.selectors import current_content
from orders.sheets.render import render_sheets
from orders.sheets.sheet import Mark, Sheet


def mark_of(order: Order, revision: Revision | None = None) -> Mark | None:
    """The mark on `revision`, or on the order as it stands."""
    if order.status == Status.CANCELLED:
        return Mark.CANCELLED
    if revision is None:
        return Mark.DRAFT if order.is_draft else None
    return Mark.SUPERSEDED if revision.index < order.releases - 1 else None


def sheet_of(request: HttpRequest, order: Order, revision: Revision | None = None) -> Sheet:
    content = revision.content if revision else current_content(order)
    was_released = revision is not None or order.is_frozen
    if was_released:
        path = reverse(
            "orders:revision", args=[order.pk, content.revision], query={"s": content.stamp}
        )
    else:
        path = order.get_absolute_url()
    url = settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)
    return Sheet(content, mark_of(order, revision), url, was_released)


def print_sheets(actor: services.Actor, sheets: Sequence[tuple[Order, Sheet]]) -> HttpResponse:
    pdf = render_sheets([sheet for _order, sheet in sheets])
    for order, sheet in sheets:
        services.record_print(actor=actor, order=order, revision=sheet.content.revision)
    first = sheets[0][1].content
    name = f"{first.number}-{first.revision}" if len(sheets) == 1 else "sheets"
    return download(pdf, f"{name}.pdf", inline=True)
