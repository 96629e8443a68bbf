"""What a failed request had posted, so that the error page can send it again."""

import re
from dataclasses import dataclass

from django.core.exceptions import BadRequest, SuspiciousOperation
from django.http import HttpRequest
from django.http.multipartparser import MultiPartParserError
from django.utils.translation import gettext as _

_TOKEN = "csrfmiddlewaretoken"
_NOT_TYPED = re.compile(rf"{_TOKEN}|nonce|next|version|.*_FORMS")


@dataclass(frozen=True)
class KeptForm:
    # The posted CSRF token is among them. With a fresh one, another site could pass a form of
    # its own through this page.
    fields: list[tuple[str, str]]
    passwords: list[tuple[str, str]]  # names and labels: they are typed again
    files: list[str]  # a page cannot hold a file, so they are chosen again

    @property
    def typed(self) -> list[tuple[str, str]]:
        return [field for field in self.fields if field[1] and not _NOT_TYPED.fullmatch(field[0])]


def kept_form(request: HttpRequest) -> KeptForm | None:
    try:
        posted, files = request.POST, list(request.FILES)
    except (BadRequest, MultiPartParserError, OSError, SuspiciousOperation):
        return None  # the body itself was the trouble
    if _TOKEN not in posted:
        return None
    passwords = [name for name in posted if "password" in name]
    fields = [
        (name, value) for name in posted if name not in passwords for value in posted.getlist(name)
    ]
    return KeptForm(fields, [(name, _label(name)) for name in passwords], files)


def _label(name: str) -> str:
    if name.startswith("old"):
        return _("Present password")
    if name.endswith("2"):
        return _("The same password again")
    return _("New password") if name.startswith("new") else _("Password")
