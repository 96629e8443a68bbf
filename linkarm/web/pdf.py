"""PDF from the Typst templates in templates/pdf/."""

import json
import threading
from datetime import datetime
from functools import cache
from typing import Any

import typst
from django.conf import settings
from django.utils.translation import get_language

_compiling = threading.Lock()  # a compiler is kept for its warm caches, and is not thread-safe
_LARGE = 100_000  # bytes of PDF, whose layout takes a hundred times as much memory


def render_pdf(template: str, data: dict[str, Any], *, dated: datetime | None = None) -> bytes:
    """Set `data` in `template`. It travels as JSON, so users' text is never read as markup."""
    inputs = {"data": json.dumps(data, ensure_ascii=False), "language": get_language() or "en"}
    timestamp = int(dated.timestamp()) if dated else None
    with _compiling:
        pdf = _compiler(template).compile(sys_inputs=inputs, timestamp=timestamp)
        assert isinstance(pdf, bytes)
        if len(pdf) > _LARGE:
            _forget()
    return pdf


def _forget() -> None:
    """Typst frees a document's layout only ten documents later, and cannot be told to sooner."""
    for _document in range(11):
        _compiler("empty.typ").compile()


@cache
def _compiler(template: str) -> typst.Compiler:
    folder = settings.ASSET_DIR / "templates" / "pdf"
    return typst.Compiler(
        folder / template, root=folder, font_paths=[settings.FONT_DIR], ignore_system_fonts=True
    )
