"""Reading a page or a PDF as its reader would."""

import html
import re

import pypdfium2


def text_of(response):
    markup = re.sub(r"<(script|template)\b.*?</\1>", "", response.text, flags=re.DOTALL)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def six_numbers(markup):
    return re.findall(r'data-measure="\w+">([^<]*)<', markup)


def pdf_pages(pdf):
    pages = pypdfium2.PdfDocument(pdf)
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]
