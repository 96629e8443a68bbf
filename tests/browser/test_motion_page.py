from playwright.sync_api import expect


def test_choosing_a_check_moves_the_drawing_to_its_pose(page_as):
    page = page_as("viewer")
    page.goto("/door/motion/?width=6000")
    expect(page.locator("plotly-chart .scatterlayer .trace")).to_have_count(10)
    page.get_by_role("button", name="No snap-over when open").press("Enter")
    expect(page.locator("[data-angle=travel]")).to_have_text("160°")
    expect(page.locator("[data-angle=right]")).to_have_text("94°")
