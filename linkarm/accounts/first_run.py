"""The link where the first administrator is made."""

from django.core.cache import cache
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac

from linkarm.accounts.models import User


def setup_path() -> str | None:
    """The link's path, or None once there is a user. Users are never deleted, so it stays dead."""
    return None if User.objects.exists() else reverse("accounts:setup", args=[_code()])


def is_open(code: str) -> bool:
    return constant_time_compare(code, _code()) and not User.objects.exists()


def is_waiting() -> bool:
    """Whether there is no user yet. A no is final, and remembering it spares the login a query."""
    if cache.get("has-users"):
        return False
    has_users = User.objects.exists()
    cache.set("has-users", has_users, timeout=None)
    return not has_users


def _code() -> str:
    # Derived from the secret key, so that every worker knows it and nothing need be stored.
    return salted_hmac("linkarm.first_run", "", algorithm="sha256").hexdigest()[:32]
