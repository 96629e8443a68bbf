from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.db.models import F
from django.test import Client
from django.urls import reverse

from tests.factories import PASSWORD, signed_in, user

pytestmark = pytest.mark.django_db
REFUSED, SIGNED_IN, LOCKED = 200, 302, 429
DESK, NEXT_DESK = "192.0.2.1", "192.0.2.2"


@pytest.fixture(autouse=True)
def _users(db):
    user("sales"), user("viewer")


def attempt(username="sales", password=PASSWORD, *, address=DESK, **headers):
    client = Client(REMOTE_ADDR=address, headers=headers)
    return client.post("/accounts/login/", {"username": username, "password": password})


def fail(times=5, **where):
    return [attempt(password="a guess", **where).status_code for _ in range(times)]


def let_pass(minutes):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))


def test_the_fifth_failure_locks_out_even_the_right_password():
    assert fail() == [REFUSED] * 4 + [LOCKED]
    page = attempt()

    assert (page.status_code, page["Retry-After"]) == (LOCKED, "900")
    assert "for 15 minutes" in page.text
    assert "a guess" not in str(list(AccessAttempt.objects.values()))


def test_an_unknown_name_is_treated_like_a_known_one():
    assert fail(username="nobody") == fail()


def test_the_wait_counts_down_and_trying_does_not_lengthen_it():
    fail()
    let_pass(10)
    assert fail(2) == [LOCKED, LOCKED]
    assert "for 5 minutes" in attempt().text
    let_pass(5)
    assert attempt().status_code == SIGNED_IN


def test_signing_in_clears_the_count():
    fail(4)
    attempt()
    assert fail(4) == [REFUSED] * 4


def test_no_one_else_is_locked_out():
    fail()
    assert attempt("viewer").status_code == SIGNED_IN
    assert attempt(address=NEXT_DESK).status_code == SIGNED_IN
    assert attempt().status_code == LOCKED


def test_behind_a_proxy_only_the_address_that_it_added_counts(settings):
    settings.BEHIND_PROXY = True
    proxy = {"address": "127.0.0.1"}
    fail(x_forwarded_for=DESK, **proxy)

    assert attempt(x_forwarded_for=f"{NEXT_DESK}, {DESK}", **proxy).status_code == LOCKED
    assert attempt(x_forwarded_for=NEXT_DESK, **proxy).status_code == SIGNED_IN
    assert fail(x_forwarded_for="unknown", **proxy)[-1] == LOCKED


def test_without_a_proxy_the_header_is_ignored():
    fail()
    assert attempt(x_forwarded_for=NEXT_DESK).status_code == LOCKED


def test_an_administrators_reset_ends_the_wait():
    fail()
    new = "a swing arm in a tube"
    reset = reverse("accounts:reset_password", args=[user("sales").pk])
    signed_in("administrator").post(reset, {"password": new, "again": new})
    assert attempt(password=new).status_code == SIGNED_IN


def test_the_page_comes_in_swedish():
    fail()
    assert "på 15 minuter" in attempt(accept_language="sv").text
