from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from linkarm.accounts.access import Request, needs
from linkarm.accounts.roles import Action
from linkarm.mechanics.errors import MechanicsError
from orders import selectors, services
from orders.filters import OrderFilter
from orders.models import Channel
from orders.spreadsheets.download import download
from orders.spreadsheets.exporting import export_table, template_table
from orders.spreadsheets.forms import ConfirmForm, ListForm
from orders.spreadsheets.importing import plan_import
from orders.spreadsheets.limits import FileError
from orders.spreadsheets.preview import preview_of


@needs(Action.DRAFT)
def preview(request: Request) -> HttpResponse:
    form = ListForm(request.POST, request.FILES) if request.method == "POST" else ListForm()
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        try:
            plan = plan_import(form.content())
            context |= {"confirm": ConfirmForm.holding(plan.new), **preview_of(plan)}
        except FileError as error:
            form.add_error(form.source, str(error))
    return render(request, "orders/import.html", context)


@require_POST
@needs(Action.DRAFT)
def confirm(request: Request) -> HttpResponse:
    form = ConfirmForm(request.POST)
    if not form.is_valid():
        return _start_again(request)
    actor = services.Actor(request.user, Channel.IMPORT)
    try:
        count = len(services.create_orders(actor=actor, orders=form.cleaned_data["orders"]))
    except MechanicsError as error:  # since the preview, a number is taken or the parameters differ
        return _start_again(request, str(error))
    done = ngettext(
        "%(count)s order was imported as a draft.",
        "%(count)s orders were imported as drafts.",
        count,
    )
    messages.success(request, done % {"count": count})
    return redirect("orders:list")


def _start_again(request: Request, *causes: str) -> HttpResponse:
    messages.error(request, " ".join([*causes, _("Nothing was imported. Preview the list again.")]))
    return redirect("orders:import")


@require_safe
def template(request: HttpRequest) -> HttpResponseBase:
    return download(_("order-list") + ".xlsx", template_table())


@require_safe
def export(request: HttpRequest, kind: str) -> HttpResponseBase:
    found = OrderFilter(request.GET, selectors.order_list())
    if not found.is_valid():  # the list shows what is wrong
        return redirect(reverse("orders:list", query=request.GET))
    return download(_("order-list") + f"-{timezone.localdate()}.{kind}", export_table(found.qs))
