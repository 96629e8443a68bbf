from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from linkarm.accounts.access import Request, needs
from linkarm.accounts.roles import Action
from linkarm.web.forms import refusals_on
from linkarm.web.paging import page_of
from orders import selectors, services
from orders.forms import CustomerForm
from orders.models import Customer, Order

SUGGESTED = 10


@require_safe
def customer_list(request: HttpRequest) -> HttpResponse:
    page = page_of(request, selectors.customers_matching(request.GET.get("q", "")))
    orders = Order.objects.filter(customer__in=page.rows)
    counts = dict(orders.values_list("customer").annotate(Count("pk")))
    rows = [(customer, counts.get(customer.pk, 0)) for customer in page.rows]
    return render(request, "orders/customers.html", {"page": page, "rows": rows})


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    customer = get_object_or_404(Customer, pk=pk)
    page = page_of(request, selectors.doors_of_customer(customer))
    return render(request, "orders/customer.html", {"customer": customer, "page": page})


@needs(Action.DRAFT)
def rename(request: Request, pk: int) -> HttpResponse:
    customer = get_object_or_404(Customer, pk=pk)
    form = CustomerForm(request.POST or None, initial={"customer": customer.name})
    if form.is_valid():
        with refusals_on(form):
            actor, name = services.Actor(request.user), form.cleaned_data["customer"]
            services.rename_customer(actor=actor, customer=customer, name=name)
            messages.success(request, _("The customer is renamed."))
            return redirect(customer)
    return render(request, "orders/customer_rename.html", {"customer": customer, "form": form})


@require_safe
def suggestions(request: HttpRequest) -> HttpResponse:
    customers = selectors.customers_matching(request.GET.get("q", ""))
    return JsonResponse({"names": list(customers.values_list("name", flat=True)[:SUGGESTED])})
