from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from linkarm.engineering.forms import DoorForm
from linkarm.mechanics.errors import NoSolutionError
from linkarm.mechanics.modules.parts import parts_for


@require_safe
def parts(request: HttpRequest) -> HttpResponse:
    form = DoorForm(request.GET)
    found = refusal = None
    if form.is_valid():
        try:
            found = parts_for(form.dimensions, form.parameters)
        except NoSolutionError as error:
            refusal = error
    context = {"form": form, "parts": found, "refusal": refusal}
    return render(request, "engineering/parts.html", context)
