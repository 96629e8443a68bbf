"""From the bytes of a text file to its characters."""

import codecs
import re

from linkarm.language import gettext as _
from orders.spreadsheets.limits import FileError

_MARKS = {  # UTF-32's mark begins like UTF-16's, so it comes first
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
    codecs.BOM_UTF8: "UTF-8",
}
# What Excel's "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" write in Sweden. The first wins a tie.
CODE_PAGES = ("Windows-1252", "MacRoman", "CP850")

_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")
_SAMPLE = 200_000
_FOREIGN = re.compile(r"[^\x00-\x7fåäöéÅÄÖ\xa0–—’“”…€°×]|(?<=\w)[“”…€](?=\w)")
_NO_LETTER = re.compile(r"[^À-ÖØ-öø-ÿ]")


def decode(content: bytes) -> tuple[str, str]:
    """The text, and the name of the encoding that it was read in."""
    declared = _declared(content)
    encoding = declared or "UTF-8"
    try:
        return content.decode(encoding).lstrip("\ufeff"), encoding
    except UnicodeDecodeError as error:
        # Reading UTF-8 with one bad byte in a code page would garble every other å, ä and ö.
        if declared or _UTF8_LETTER.search(content):
            before = content[: error.start].decode(encoding, "replace")
            message = _(
                "Line %(line)s has a character that is not %(encoding)s, as the rest of the file "
                "is. Type it again, and save the file as CSV UTF-8 or as a workbook."
            )
            details = {"line": len(f"{before}.".splitlines()), "encoding": encoding}
            raise FileError(message % details) from None
    encoding = min(CODE_PAGES, key=lambda page: _oddness(content, page))
    return content.decode(encoding, "replace"), encoding


def _declared(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    # UTF-16 without its mark still shows: every other byte of Latin text is zero.
    start = content[:200]
    for encoding, high_bytes in (("UTF-16LE", start[1::2]), ("UTF-16BE", start[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return encoding
    return None


def _oddness(content: bytes, code_page: str) -> int:
    """How unlike a Swedish list the text is: 1 for a foreign letter, 2 for a stray symbol."""
    foreign = "".join(_FOREIGN.findall(content[:_SAMPLE].decode(code_page, "replace")))
    return len(foreign) + len(_NO_LETTER.findall(foreign))
