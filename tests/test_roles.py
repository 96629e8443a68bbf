import json

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver

from tests.factories import api_client, signed_in
from tests.routes import PUBLIC, routes

pytestmark = pytest.mark.django_db


def names(resolver, namespace=""):
    for pattern in resolver.url_patterns:
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from names(pattern, namespace + inner)
        else:
            yield f"{namespace}{pattern.name}"


def test_every_route_is_known():
    assert {route.name for route in routes()} == set(names(get_resolver()))


def lets_in(route, role, method):
    by_token = route.name.startswith("api:") and route.name != "api:api-root"
    client = Client() if role is None else api_client(role) if by_token else signed_in(role)
    if by_token:
        response = client.generic(method, route.url, json.dumps(route.body), "application/json")
    else:
        response = client.post(route.url, route.body) if method == "POST" else client.get(route.url)
    assert response.status_code < 500
    if method == route.method:
        assert response.status_code != 405, route.name
    to_login = response.get("Location", "").startswith("/accounts/login/?next=")
    return not (to_login or response.status_code in (401, 403, 405))


@pytest.mark.parametrize("role", PUBLIC)
def test_every_route_lets_in_its_roles_and_no_others(role):
    wrong = []
    for route in routes():
        guards_a_form = route.is_page and role not in route.roles
        for method in ("GET", "POST") if guards_a_form else (route.method,):
            with transaction.atomic():
                if lets_in(route, role, method) != (role in route.roles):
                    wrong.append(f"{method} {route.name}")
                transaction.set_rollback(True)
    assert wrong == []
