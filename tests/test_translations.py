import re

import pytest

from scripts import translations

PLACEHOLDER = re.compile(r"%\(\w+\)\w|%%|\{\w*\}")


@pytest.fixture(scope="module")
def swedish():
    return translations.catalogue()


def forms(text):
    return (text,) if isinstance(text, str) else tuple(text)


def test_every_message_in_the_source_has_its_swedish(swedish):
    missing = []
    for message in translations.messages_in_source():
        found = swedish.get(forms(message.id)[0], message.context)
        if message.id and (found is None or found.fuzzy or not all(forms(found.string))):
            missing.append(message.id)
    assert missing == [], "Run scripts/translations.py, and translate these"


def test_a_translation_keeps_its_placeholders(swedish):
    for message in filter(lambda message: message.id, swedish):
        english, translated = forms(message.id)[-1], forms(message.string)[-1]
        assert set(PLACEHOLDER.findall(translated)) == set(PLACEHOLDER.findall(english)), english


def test_the_compiled_catalogue_is_up_to_date(swedish):
    assert translations.PO.with_suffix(".mo").read_bytes() == translations.compiled(swedish)
