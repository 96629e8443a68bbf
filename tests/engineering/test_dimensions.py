"""The dimensions for scripts: the `calc` command and the API."""

import json
import re
from io import StringIO

import ezdxf
import pytest
from django.core.management import CommandError, call_command

from tests.factories import activated, api_client
from tests.reference import records, six_of
from tests.typed_widths import MEANS_3500, REFUSED

pytestmark = pytest.mark.django_db


@pytest.fixture
def api():
    return api_client("viewer")


def calc(*arguments):
    call_command("calc", *arguments, stdout=(out := StringIO()))
    return out.getvalue()


@pytest.mark.parametrize("record", records("dimensions"), ids=lambda record: record["width"])
def test_the_api_and_the_command_give_the_reference(api, record):
    reply = api.get("/api/v1/dimensions", {"width": record["width"]}).json()
    assert reply == pytest.approx(record, abs=0.001)
    assert json.loads(calc(str(record["width"]), "--json")) == reply


@pytest.mark.parametrize("typed", MEANS_3500)
def test_both_read_what_people_type(api, typed):
    assert api.get("/api/v1/dimensions", {"width": typed}).json()["width"] == 3500
    assert re.findall(r"(\d+) mm", calc(typed)) == ["3500", *six_of(3500)]


@pytest.mark.parametrize(("typed", "cause"), REFUSED.items())
def test_both_refuse_with_the_cause(api, typed, cause):
    reply = api.get("/api/v1/dimensions", {"width": typed})
    assert (reply.status_code, reply.json()["errors"][0]["field"]) == (422, "width")
    assert cause in reply.json()["detail"]
    with pytest.raises(CommandError, match=re.escape(cause)):
        calc(typed)


def test_both_follow_the_active_parameters(api):
    activated({"bands.brackets": (145, 185, 205, 235)}, name="Longer bracket")
    assert api.get("/api/v1/dimensions?width=3500").json()["bracket"] == 185
    assert json.loads(calc("3500", "--json"))["bracket"] == 185
    assert "Longer bracket" in calc("3500")


def test_the_api_gives_the_drawing_as_dxf(api):
    drawing = ezdxf.read(StringIO(api.get("/api/v1/drawing.dxf?width=3500").text))
    measured = [each.get_measurement() for each in drawing.modelspace().query("DIMENSION")]
    assert pytest.approx(records("dimensions")[4]["F"], abs=0.001) in measured
