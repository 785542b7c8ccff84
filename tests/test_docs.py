"""The README and docs are run as a newcomer would run them."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from helpers import ROOT, command, write

from regcap.rulesets.coverage import standings
from regcap.rulesets.releases import shipped_names
from regcap.rulesets.ruleset import load_rule_set

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.mark.slow
@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_commands_work_and_print_what_is_shown(here, page):
    shutil.copytree(ROOT / "examples", "examples")
    for language, text in blocks(page):
        if language == "python":
            exec(text, {})
        elif file := re.match(r"# (\S+\.(yaml|csv))\n", text):
            write(Path(file[1]), text[file.end() :])
        elif language == "console":
            for session in text.replace("\\\n", "").split("$ regcap ")[1:]:
                typed, *shown = session.splitlines()
                result = command(*shlex.split(typed))
                assert result.exit_code == 0, (typed, result.output)
                assert [line for line in shown if line != "..." and line not in result.stdout] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([\w./-]+)(?:#([\w-]+))?\)", page.read_text(encoding="utf-8")):
        headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8", "replace"), re.MULTILINE)
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", one.lower()).replace(" ", "-") for one in headings], (
            target,
            anchor,
        )


def test_the_table_of_sources_gives_each_methods_commonest_standing():
    lines = re.findall(
        r"^\| (?:method|\[?`[\w-]+`).*", (ROOT / "docs/reference/sources.md").read_text("utf-8"), re.MULTILINE
    )
    (_, *names), *rows = ([re.sub(r"[][`]|\(.*", "", cell).strip() for cell in line.split("|")[1:-1]] for line in lines)
    stated = {(name, method): cell for method, *cells in rows for name, cell in zip(names, cells, strict=True) if cell}
    assert stated == {
        (name, method): standings(load_rule_set(name), method).most_common(1)[0][0].replace("primary", "text")
        for name in shipped_names()
        for method in load_rule_set(name).methods
        if "+" not in method and method != "quarter-end"
    }
