"""Tabs of the workbench in a real browser."""

from contextlib import contextmanager

from playwright.sync_api import expect

# The controls without a name, and the texts below the contrast that WCAG AA asks for.
INSPECT = """() => {
  const shown = (one) => one.checkVisibility() && !one.closest(".unseen, .stale, [disabled]");
  const nameless = [...document.querySelectorAll("input, select, textarea, button, a")].filter(shown)
    .filter((one) => !(one.ariaLabel || one.labels?.length || (["A", "BUTTON"].includes(one.tagName) && one.textContent.trim())));
  const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).map((c) => c / 255)
    .reduce((sum, c, at) => sum + [0.2126, 0.7152, 0.0722][at] * (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4), 0.05);
  const behind = (one) => getComputedStyle(one).backgroundColor.startsWith("rgba") ? behind(one.parentElement) : getComputedStyle(one).backgroundColor;
  const faint = [...document.querySelectorAll("body *")].filter((one) => [...one.childNodes].some((n) => n.nodeType === 3 && n.data.trim())).filter(shown)
    .filter((one) => Math.abs(Math.log(light(getComputedStyle(one).color) / light(behind(one)))) < Math.log(4.5));
  return [...nameless, ...faint].map((one) => one.outerHTML.slice(0, 200));
}"""


@contextmanager
def tabs(browser, server):
    """A script error, a breach of the page's policy or a request to anywhere else fails the test."""
    context, troubles = browser.new_context(), []
    context.set_default_timeout(40_000)
    context.on("weberror", lambda error: troubles.append(error.error))
    context.on("console", lambda message: "status of 4" in message.text or troubles.append(message.text))
    context.on(
        "request",
        lambda request: request.url.removeprefix("blob:").startswith(server.address) or troubles.append(request.url),
    )
    context.on("dialog", lambda dialog: dialog.accept())

    def opened(example=None):
        page = context.new_page()
        page.goto(server.link)
        expect(page.get_by_role("heading", name="Files", exact=True)).to_be_visible()
        if example:
            page.get_by_role("button", name=example).click()
            expect(page.locator(".verdict.good")).to_be_visible()
        return page

    yield opened
    context.close()
    assert troubles == []


def go(page, name):
    assert page.evaluate(INSPECT) == []
    page.get_by_role("navigation").get_by_role("link", name=name).click()
    expect(page.get_by_role("heading", name=name, exact=True)).to_be_focused()
