"""The error pages. A test without the `db` fixture also shows that its page needs no database."""

import logging
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, OperationalError
from django.test import Client

from linkarm.accounts.models import User
from linkarm.operations import faults
from linkarm.operations.logs import Formatter
from tests.factories import PASSWORD, signed_in
from tests.pages import text_of

TOKEN = {"csrfmiddlewaretoken": "as-posted"}


def page_after(error, request):
    try:
        raise error
    except type(error):
        return faults.server_error(request)


def password_inputs(page):
    return re.findall(r'type="password"[^>]* name="(\w+)"', page)


def test_a_missing_page_points_to_the_search(client):
    response = client.get("/orders/none/")
    assert response.status_code == 404
    assert "Search the orders" in text_of(response)


def test_a_missing_route_of_the_api_answers_in_json(client):
    assert client.get("/api/v1/none").json() == {"detail": "Not found."}


def test_an_unknown_host_is_named_as_text(client):
    response = client.get("/", headers={"Host": "<b>doors</b>"})
    assert response.status_code == 400
    assert "If <b>doors</b> is that address" in text_of(response)


def test_an_expired_form_says_what_to_do():
    response = Client(enforce_csrf_checks=True).post("/accounts/login/")
    assert response.status_code == 403
    assert "reload the page and send it again" in text_of(response)


def test_a_missing_role_is_named(db):
    response = signed_in("viewer").get("/orders/new/")
    assert response.status_code == 403
    assert re.search("roles: Sales.*ask an administrator", text_of(response))


@pytest.mark.parametrize("error", [ZeroDivisionError("1/0"), IntegrityError("1/0")])
def test_the_programs_own_fault_is_no_outage_but_keeps_the_form_too(rf, error):
    response = page_after(error, rf.post("/orders/new/", TOKEN | {"notes": "<b>Typed</b>"}))
    assert response.status_code == 500
    assert "notes <b>Typed</b>" in text_of(response)
    assert "1/0" not in response.text


def test_a_kept_form_has_every_value_and_asks_for_its_file_again(rf):
    posted = TOKEN | {"roles": ["sales", "engineer"], "file": SimpleUploadedFile("a.csv", b"1")}
    page = page_after(OperationalError(), rf.post("/", posted)).text
    assert re.findall(r'"hidden" name="(\w+)" value="([\w-]+)"', page) == [
        ("csrfmiddlewaretoken", "as-posted"),
        ("roles", "sales"),
        ("roles", "engineer"),
    ]
    assert re.search(r'multipart/form-data.*type="file" [^>]*name="file"', page, re.DOTALL)


@pytest.mark.parametrize("path", ["login", "password", "users/new"])
def test_a_password_is_asked_for_again_and_not_written_into_the_page(db, rf, path):
    client = signed_in("administrator")
    if path == "login":
        client.logout()
    names = password_inputs(client.get(f"/accounts/{path}/").text)
    page = page_after(OperationalError(), rf.post("/", TOKEN | dict.fromkeys(names, "hush"))).text
    assert "hush" not in page
    assert password_inputs(page) == names != []


@pytest.mark.parametrize(
    ("page", "landing"),
    [("http://testserver/orders/?q=1", "http://testserver/orders/?q=1"), ("", "/")],
)
def test_a_button_pressed_after_the_session_ended_leads_back_to_its_page(db, client, page, landing):
    User.objects.create_user("eva", password=PASSWORD)
    login = client.post("/accounts/logout/", headers={"Referer": page}).url
    assert client.post(login, {"username": "eva", "password": PASSWORD}).url == landing


def test_a_form_from_another_site_is_not_offered_again(rf):
    assert "<form" not in page_after(OperationalError(), rf.post("/", {"notes": "Typed"})).text


@pytest.mark.parametrize("path", ["/", "/accounts/login/", "/none/", "/healthz", "/api/v1/docs"])
def test_pages_allow_scripts_from_their_own_host_alone(db, path):
    policy = signed_in("viewer").get(path).headers["Content-Security-Policy"]
    assert "script-src 'self'" in policy.split("; ")


def test_a_log_line_hides_tokens_and_passwords():
    line = {"msg": "Bearer lka_Ab-9_z at postgresql://me:h@sh@db/doors from http://doors:80/a"}
    assert Formatter().format(logging.makeLogRecord(line)) == (
        "Bearer lka_*** at postgresql://***@db/doors from http://doors:80/a"
    )
