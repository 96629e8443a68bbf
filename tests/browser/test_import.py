from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.orders.spreadsheets.lists import EXPECTED, SAMPLES, stored_doors


def serious_faults(page):
    faults = Axe().run(page).response["violations"]
    return [fault["id"] for fault in faults if fault["impact"] in ("serious", "critical")]


def test_a_faulty_list_is_replaced_previewed_and_imported(page_as):
    page = page_as("sales")
    page.goto("/orders/import/")
    page.get_by_label("Or rows pasted from Excel").fill("Kund\tBredd\tFärg\nÅkeri\t350\tBlå")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("alert")).to_contain_text("Did you mean 3500 mm?")
    assert serious_faults(page) == []

    page.get_by_label("Or rows pasted from Excel").clear()
    page.get_by_label("File").set_input_files(SAMPLES[-1])
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("cell", name="Tvätthall")).to_be_visible()
    assert serious_faults(page) == []

    page.get_by_role("button", name="Import as drafts").click()
    expect(page.get_by_text("2 orders were imported as drafts.")).to_be_visible()
    assert stored_doors() == EXPECTED
