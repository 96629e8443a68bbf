from playwright.sync_api import expect


def test_an_example_is_loaded_changed_and_drawn(page_as):
    page = page_as("viewer")
    page.goto("/engineering/elements/bolted-joint/")
    page.get_by_role("link", name="Load an example").click()
    expect(page.get_by_text("The joint stays closed")).to_be_visible()

    page.get_by_label("Preload").fill("5000,5")
    page.keyboard.press("Enter")
    expect(page.get_by_text("The joint opens at 6092.1 N")).to_be_visible()
    expect(page.locator("plotly-chart .scatterlayer .trace")).to_have_count(4)
