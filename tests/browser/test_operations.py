"""What the content security policy must let through, and the page that keeps a form."""

from axe_playwright_python.sync_playwright import Axe
from django.db import OperationalError
from playwright.sync_api import expect

from orders import services
from orders.models import Order
from tests.factories import draft


def test_the_api_page_works_with_nothing_from_another_host(page_as, live_server):
    page, asked = page_as("viewer"), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto("/api/v1/docs")
    page.get_by_text("/api/v1/dimensions").click()
    expect(page.get_by_role("button", name="Try it out")).to_be_visible()
    assert [url for url in asked if not url.startswith((live_server.url, "data:"))] == []


def test_a_script_that_is_slipped_into_a_page_does_not_run(page_as, console):
    page = page_as("viewer")
    page.goto("/orders/")
    with page.expect_console_message(lambda line: "Content Security Policy" in line.text):
        page.evaluate(
            "document.body.append(Object.assign("
            "document.createElement('script'), { text: 'window.ran = true' }))"
        )
    assert page.evaluate("window.ran") is None
    console.clear()


def test_a_sheet_opens_in_the_browsers_viewer(page_as):
    page = page_as("viewer")
    page.goto(f"/orders/{draft().pk}/sheet.pdf")
    for _ in range(600):
        viewers = [frame for frame in page.frames if frame.url.startswith("chrome-extension:")]
        if viewers:
            break
        page.wait_for_timeout(100)
    expect(viewers[0].locator("#pagelength")).to_have_text("1", timeout=60_000)


def test_an_order_typed_during_an_outage_is_sent_again(page_as, console, monkeypatch):
    def fail(**arguments):
        raise OperationalError

    page = page_as("sales")
    page.goto("/orders/new/?width=3500")
    page.get_by_label("Customer").fill('Åkeri "Öst" AB')
    page.get_by_label("Notes").fill("Two\nlines")
    with monkeypatch.context() as outage:
        outage.setattr(services, "create_order", fail)
        page.get_by_role("button", name="Save the order").click()
        expect(page.get_by_role("heading")).to_have_text("The database is unavailable")
    assert Axe().run(page).violations_count == 0
    console.clear()  # of the 503

    page.get_by_role("button", name="Send it again").click()
    expect(page.get_by_text("The order is saved.")).to_be_visible()
    order = Order.objects.get()
    assert (order.customer.name, order.notes.splitlines()) == ('Åkeri "Öst" AB', ["Two", "lines"])
