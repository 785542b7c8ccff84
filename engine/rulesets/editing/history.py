"""Record each save in the manifest: who, when, what and why."""

from __future__ import annotations

import datetime
import getpass
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...base.documents import Map
from ..naming.table_keys import cell_title, key_words
from ..ruleset import RuleSet
from .draft import Draft
from .edits import Case, Edit, Edits, FormulaEdit, RowEdit
from .formulas import body_of, stated_formulas, title_of
from .yaml_text import Lines, Quoted


@dataclass(frozen=True)
class Save:
    """`when` is in UTC, and `what` has a sentence for each change."""

    when: str
    who: str
    how: str
    version: str
    why: str
    what: Sequence[str]


def saves_of(manifest: Map) -> list[Save]:
    """The oldest first. A version from before saves were recorded counts as one."""
    saves = [
        Save(**{key: one.text(key) for key in ("when", "who", "how", "version", "why")}, what=one.texts("what"))
        for one in manifest.child("saves").values()
    ]
    older = [
        Save(one.text("date"), "", "", version, one.text("reason"), one.texts("reference"))
        for version, one in manifest.child("history").items()
        if all(save.version != version for save in saves)
    ]
    return [*older, *saves]


def record_save(draft: Draft, how: str, what: Sequence[str], author: str | None, reason: str) -> None:
    manifest = draft.document(draft.manifest)
    number = 1 + max((int(key) for key in manifest.child("saves") if key.isdecimal()), default=0)
    entry = {
        "when": f"{datetime.datetime.now(datetime.UTC):%Y-%m-%dT%H:%M:%SZ}",
        "who": (author or "").strip() or login(),
        "how": how,
        "version": manifest.text("version"),
        "why": reason,
    }
    at = ["saves", str(number)]
    draft.put_all(draft.manifest, [([*at, key], Quoted(" ".join(text.split()))) for key, text in entry.items()])
    draft.put(draft.manifest, [*at, "what"], Lines(map(Quoted, what)))


def login() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):
        return "unknown"


def told(before: RuleSet, edits: Edits) -> list[str]:
    """A change that several methods share is told once."""
    sentences = (
        f"{words}{f', from {edit.origin.start}' * bool(edit.origin.start)} ({edit.origin.cited['reference']})"
        for edit in edits.all
        for words in words_for(before, edit)
    )
    return list(dict.fromkeys(sentences))


def words_for(before: RuleSet, edit: Edit | RowEdit | FormulaEdit) -> Iterator[str]:
    resolved = before.methods[edit.method]
    if isinstance(edit, FormulaEdit):
        old = body_of(stated_formulas(resolved.merged)[edit.path])
        yield from (f"{title_of(resolved.merged, edit.path)}: {words}" for words in _case_words(old, edit.cases))
        return
    parameter = resolved.parameters[edit.name]
    if isinstance(edit, RowEdit):
        done = f"renamed to {edit.to}" if not edit.is_removal else "removed" + f", into {edit.to}" * bool(edit.to)
        yield f"{parameter.title}: {key_words(parameter, edit.axis, edit.row)} is {done}"
        return
    cells = parameter.in_force(edit.origin.first_day).cells
    found = cells.values() if parameter.shape == "list" else filter(None, [cells.get(edit.key)])
    was = ", ".join(cell.written for cell in found)
    done = f"stays {was}" if was == edit.written else f"{was} becomes {edit.written}" if was else f"new, {edit.written}"
    yield f"{cell_title(parameter, edit.key)}: {done}"


def _case_words(old: Sequence[Case], new: Sequence[Case]) -> Iterator[str]:
    def says(case: Case) -> str:
        return case.get("then", f'"{case.get("text")}"') + (f" if {case['when']}" if "when" in case else "")

    then, now = ({case.get("label", ""): says(case) for case in cases} for cases in (old, new))
    gone = {text: name for name, text in then.items() if name not in now}
    for name, text in now.items():
        if name not in then:
            former = gone.pop(text, None)
            if former is None:
                yield f"the case '{name}' is added, {text}" if name else f"it becomes {text}"
            elif former and name:
                yield f"the case '{former}' is renamed to '{name}'"
        elif then[name] != text:
            yield f"in the case '{name}', " * bool(name) + f"{then[name]} becomes {text}"
    yield from (f"the case '{name}' is removed" if name else f"{text} is replaced" for text, name in gone.items())
    if [name for name in then if name in now] != [name for name in now if name in then]:
        yield f"the cases now come in the order {', '.join(now)}"
