import pytest

from linkarm.engineering.elements.catalogue import ELEMENTS
from tests.factories import api_client
from tests.reference import records

pytestmark = pytest.mark.django_db


@pytest.fixture
def post():
    client = api_client("viewer")
    return lambda name, body: client.post(
        f"/api/v1/elements/{name}", body, content_type="application/json"
    )


def test_each_records_input_is_answered_with_its_output(post):
    for record in records("elements"):
        reply = post(record["element"], record["input"]).json()
        found = {key: reply[key] for key in record["output"]}
        assert found == pytest.approx(record["output"], rel=0.002), record["element"]


def test_the_schemas_have_units_ranges_and_an_example_that_works(post):
    document = api_client("sales").get("/api/v1/openapi.json").json()
    schemas = document["components"]["schemas"]
    for name in ELEMENTS:
        body = document["paths"][f"/api/v1/elements/{name}"]["post"]["requestBody"]
        schema = schemas[body["content"]["application/json"]["schema"]["$ref"].split("/")[-1]]
        assert post(name, schema["examples"][0]).status_code == 200
    r1 = schemas["BeltDriveIn"]["properties"]["r1"]
    assert (r1["description"], r1["minimum"]) == ("Radius of pulley 1 (mm)", 0.001)
    assert "groove1" not in schemas["BeltDriveIn"]["required"]
    assert schemas["GearStageOut"]["properties"]["z1"]["type"] == "integer"


@pytest.mark.parametrize(
    ("name", "changes", "field"),
    [
        ("belt-drive", {"centres": 100}, "centres"),
        ("belt-drive", {"groove_2": 38}, "groove_2"),
        ("bearing-life", {"rolling": "needle"}, "rolling"),
        ("bearing-duty", {"shares": [0.5, "half", 0]}, "shares.1"),
        ("chain-guide", {"friction": 1.5}, "friction"),
        ("coil-spring", {"outer_max": 5}, "outer_max"),
    ],
)
def test_a_refusal_is_a_422_that_names_the_field(post, name, changes, field):
    reply = post(name, ELEMENTS[name].example | changes)
    assert reply.status_code == 422
    assert [error["field"] for error in reply.json()["errors"]] == [field]


def test_only_a_finite_number_passes_for_one(post):
    for force in (-1, float("nan"), float("inf"), 10**400, True, "1000", None, [1], {}):
        reply = post("contact", ELEMENTS["contact"].example | {"force": force})
        assert (reply.status_code, reply.json()["errors"][0]["field"]) == (422, "force")


def test_a_body_that_is_no_object_is_refused(post):
    assert {post("contact", body).status_code for body in ("", "[]", "null", "7", "{")} == {422}


def test_warnings_come_in_words(post):
    reply = post("gear-stage", ELEMENTS["gear-stage"].example).json()
    assert reply["undercut"] is True
    assert "undercut" in reply["warnings"][0]


def test_an_unknown_element_is_not_found(post):
    reply = post("flywheel", {})
    assert (reply.status_code, reply.json()) == (404, {"detail": "Not found."})


def test_a_token_is_needed(client):
    assert client.post("/api/v1/elements/contact", {}, "application/json").status_code == 401
