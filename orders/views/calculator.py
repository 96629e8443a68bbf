"""The home page: the calculator, and the work that waits."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.views.decorators.http import require_safe

from linkarm.drawing.viewer import view_data
from linkarm.engineering.forms import DoorForm
from linkarm.mechanics.checks import check
from linkarm.mechanics.explanation import band_note, steps
from linkarm.web.forms import refusals_on
from orders import selectors

SHOWN = 6  # rows in each of the short lists


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    form = DoorForm(request.GET)
    context = _answer(form)
    context["waiting"] = selectors.waiting_for_release()[:SHOWN]
    context["due"] = selectors.due_soon()[:SHOWN]
    context["recent"] = selectors.order_list()[:SHOWN]
    return render(request, "orders/home.html", context)


@require_safe
def update(request: HttpRequest) -> HttpResponse:
    """What the calculator puts in place as the width is typed."""
    form = DoorForm(request.GET)
    context = _answer(form) | {"request": request, "user": request.user}
    return JsonResponse(
        {
            "error": " ".join(text for errors in form.errors.values() for text in map(str, errors)),
            "query": form.query,
            "html": render_to_string("orders/_answer.html", context),
            "view": context.get("view"),
        }
    )


@require_safe
def background(request: HttpRequest) -> HttpResponse:
    """The checks and the steps. They are fetched only while someone has them open."""
    form = DoorForm(request.GET)
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        context["checks"] = check(form.dimensions, form.parameters)
        context["steps"] = steps(form.cleaned_data["width"], form.parameters)
    return render(request, "orders/_background.html", context)


def _answer(form: DoorForm) -> dict[str, Any]:
    if form.is_valid():
        width, dimensions, parameters = form.cleaned_data["width"], form.dimensions, form.parameters
        with refusals_on(form):
            return {
                "form": form,
                "view": view_data(dimensions, parameters),
                "dimensions": dimensions,
                "checks": check(dimensions, parameters),
                "band_note": band_note(width, parameters),
                "earlier": selectors.doors_of_width(width)[:3],
            }
    return {"form": form}
