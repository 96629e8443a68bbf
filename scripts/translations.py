"""Bring the Swedish catalogue up to date with the source, and compile it.

    .venv/bin/python scripts/translations.py

Babel does the work, because Django's own commands need gettext's programs.
"""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog, mofile, pofile
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation.template import templatize

ROOT = Path(__file__).resolve().parent.parent
PO = ROOT / "linkarm/locale/sv/LC_MESSAGES/django.po"
KEYWORDS = DEFAULT_KEYWORDS | {
    "gettext_noop": None,
    "gettext_lazy": None,
    "ngettext_lazy": DEFAULT_KEYWORDS["ngettext"],
    "pgettext_lazy": DEFAULT_KEYWORDS["pgettext"],
}


def sources() -> Iterator[tuple[Path, str]]:
    for package in ("linkarm", "orders"):
        for path in sorted((ROOT / package).rglob("*.py")):
            yield path, path.read_text(encoding="utf-8")
    for path in sorted((ROOT / "templates").rglob("*.html")):
        # Django turns a template into Python-like calls, with indents that mean nothing.
        lines = templatize(path.read_text(encoding="utf-8")).splitlines()
        yield path, "\n".join(line.strip() for line in lines)


def messages_in_source() -> Catalog:
    found = Catalog()
    for path, code in sources():
        calls = extract("python", BytesIO(code.encode()), KEYWORDS, ["Translators:"])
        for _line, message, comments, context in calls:
            place = (path.relative_to(ROOT).as_posix(), 0)
            found.add(message, locations=[place], auto_comments=comments, context=context)
    return found


def catalogue() -> Catalog:
    with PO.open("rb") as file:
        return pofile.read_po(file, locale="sv")


def compiled(swedish: Catalog) -> bytes:
    mo = BytesIO()
    mofile.write_mo(mo, swedish)
    return mo.getvalue()


def main() -> None:
    swedish = catalogue()
    swedish.update(messages_in_source(), no_fuzzy_matching=True, update_creation_date=False)
    with PO.open("wb") as file:
        pofile.write_po(file, swedish, width=100, include_lineno=False, ignore_obsolete=True)
    PO.with_suffix(".mo").write_bytes(compiled(catalogue()))
    missing = [message.id for message in swedish if message.id and not message.string]
    print(f"{len(missing)} messages are waiting for Swedish in {PO.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
