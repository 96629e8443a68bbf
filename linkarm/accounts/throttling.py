"""What django-axes needs from us: who is asking, and what to tell them when they must wait."""

import math
from contextlib import suppress
from datetime import timedelta
from ipaddress import ip_address
from typing import Any

from axes.models import AccessAttempt
from django.conf import settings
from django.db.models import Max
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone


def client_address(request: HttpRequest) -> str | None:
    """Behind a proxy, the address that the proxy added last. The client wrote any before it."""
    candidates = [request.META.get("REMOTE_ADDR", "")]
    if settings.BEHIND_PROXY:
        candidates.insert(0, request.headers.get("X-Forwarded-For", "").rpartition(",")[2])
    for candidate in candidates:
        with suppress(ValueError):
            return str(ip_address(candidate.strip().partition("%")[0]))
    return None


def locked_out(
    request: HttpRequest, response: HttpResponse, credentials: dict[str, Any]
) -> HttpResponse:
    now = timezone.now()
    attempts = AccessAttempt.objects.filter(
        username=credentials["username"], ip_address=client_address(request)
    )
    latest = attempts.aggregate(latest=Max("attempt_time"))["latest"] or now
    wait = latest + settings.AXES_COOLOFF_TIME - now
    minutes = max(1, math.ceil(wait / timedelta(minutes=1)))
    page = render(request, "accounts/locked_out.html", {"minutes": minutes}, status=429)
    page["Retry-After"] = minutes * 60
    return page


def forgive(username: str) -> None:
    AccessAttempt.objects.filter(username=username).delete()
