from playwright.sync_api import expect

from linkarm.engineering.selectors import active_set


def test_an_engineer_edits_confirms_compares_and_activates(page_as):
    page = page_as("engineer")
    page.goto("/engineering/parameters/")
    page.get_by_role("button", name="New draft from the active set").click()

    limits, overlap = page.locator("#limits"), page.locator('[data-figure="geometry.overlap"]')
    limits.get_by_label("Confirm the whole group").check()
    limits.get_by_label("Least transmission angle", exact=True).fill("42,5")
    expect(limits.get_by_label("Confirm Least transmission angle")).not_to_be_checked()
    expect(limits.get_by_label("Confirm the whole group")).not_to_be_checked()

    expect(overlap.get_by_role("checkbox")).to_be_hidden()
    overlap.get_by_role("textbox").fill("70")
    expect(overlap).not_to_contain_text("Published")
    overlap.get_by_role("checkbox").check()
    page.get_by_role("button", name="Save and compare").click()

    expect(page.get_by_role("row", name="Least transmission angle")).to_contain_text("42.5°")
    expect(page.locator("plotly-chart .scatterlayer")).to_have_count(2)
    page.get_by_role("button", name="Activate this set").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Active")

    parameters = active_set().parameters
    left = [each.path for each in parameters.figures("limits") if each.unconfirmed]
    assert left == ["limits.least_transmission"]
    assert (parameters.geometry.overlap, "geometry.overlap" in parameters.confirmed) == (70, True)
