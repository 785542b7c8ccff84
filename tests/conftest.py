import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("helpers")
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=8, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    """The tests and the commands that they start share a cache of their own, and leave the user's alone."""
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="regcap-cache-")
        config.add_cleanup(folder.cleanup)
        os.environ["REGCAP_CACHE"] = folder.name


@pytest.fixture
def here(tmp_path, monkeypatch):
    """An empty working folder, so that messages name files by short paths."""
    monkeypatch.chdir(tmp_path)
    return type(tmp_path)()


@pytest.fixture(scope="session")
def plain_fonts(tmp_path_factory):
    """An environment whose only fonts are those of a fresh Debian: DejaVu, without its maths font."""
    folder = tmp_path_factory.mktemp("fonts")
    names = {f"DejaVu{family}{weight}.ttf" for family in ("Sans", "Serif", "SansMono") for weight in ("", "-Bold")}
    files = {path.name: path for path in Path("/usr/share/fonts").rglob("DejaVu*") if path.name in names}
    if not files:
        assert not os.environ.get("REGCAP_REQUIRE_PROGRAMS"), "needs the DejaVu fonts"
        return dict(os.environ)
    for name, path in files.items():
        (folder / name).symlink_to(path)
    families = {"sans-serif": "DejaVu Sans", "serif": "DejaVu Serif", "monospace": "DejaVu Sans Mono"}
    aliases = "".join(
        f"<alias><family>{generic}</family><prefer><family>{family}</family></prefer></alias>"
        for generic, family in families.items()
    )
    listing = folder / "fonts.conf"
    listing.write_text(f"<fontconfig><dir>{folder}</dir><cachedir>{folder}/cache</cachedir>{aliases}</fontconfig>")
    return os.environ | {"FONTCONFIG_FILE": str(listing)}


@pytest.fixture(scope="module")
def browser(plain_fonts):
    from helpers import program
    from playwright.sync_api import sync_playwright

    executable = program("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, env=plain_fonts)
