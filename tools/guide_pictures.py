"""Take the pictures of docs/guide.md, by entering its paper in the workbench."""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests" / "support"))

import paper  # type: ignore[import-not-found]  # noqa: E402
from serving import serving  # type: ignore[import-not-found]  # noqa: E402


def main() -> None:
    expect.set_options(timeout=90_000)
    with tempfile.TemporaryDirectory() as folder, serving(Path(folder)) as server, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1240, "height": 960})
        page.set_default_timeout(90_000)

        def picture(name: str, top: str) -> None:
            page.locator(top).first.evaluate("(one) => one.scrollIntoView()")
            page.evaluate("document.querySelector('aside')?.scrollTo(0, 0)")
            page.screenshot(path=ROOT / "docs" / "pictures" / f"{name}.png")

        page.goto(server.link)
        page.get_by_role("button", name="A bank's trading book").click()
        expect(page.locator(".verdict.good")).to_be_visible()
        page.get_by_role("navigation").get_by_role("link", name="Rules").click()
        paper.change_values(page)
        picture("workbench", "body")
        paper.fill_in_bucket(page)
        picture("guide-bucket", ".reshape[open]")
        paper.add_bucket(page)
        paper.change_formula(page)
        picture("guide-formula", ".editor[open] .case:nth-child(2)")
        paper.save(page)
        page.get_by_role("navigation").get_by_role("link", name="Compare").click()
        expect(page.locator("[name=against]")).to_have_value("basel-2023")
        page.get_by_role("button", name="Compare").click()
        with page.expect_download() as fetched:
            page.locator("#effects").get_by_role("button", name="Download as a page").click()
        fetched.value.save_as(report := Path(folder) / "report.html")
        page.set_viewport_size({"width": 1060, "height": 1000})
        page.goto(report.as_uri())
        picture("guide-report", "body")


if __name__ == "__main__":
    main()
