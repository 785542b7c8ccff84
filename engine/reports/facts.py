"""What a run rests on, in the words that every kind of report uses."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath

from ..analysis.runs.result import ResultData
from ..base.problems import counted
from ..inputs.tables import InputSummary
from ..language.parameters import label
from .readings import readings

HASH_SHOWN = 12
_IDENTITY = ("name", "lei", "country")
_STANDINGS = {"unverified": "Unverified", "choice": "Our reading"}


def facts(result: ResultData, hash_digits: int | None = None) -> dict[str, str]:
    """What was run on what, so that a printed figure can be traced."""
    rule_set = result.rule_set
    status = rule_set.status.replace("_", " ")
    stated = {
        "Method": f"{result.method}: {rule_set.methods[result.method]}",
        "Rule set": f"{rule_set.id} {rule_set.version} ({status}), hash {rule_set.hash[:hash_digits]}",
        "Book": ", ".join(filter(None, (bank_words(book.bank), book.file))) if (book := result.book) else "",
        "As of": str(result.as_of or ""),
        "Currency": result.currency or "",
        "Options": ", ".join(f"{name}={label(value)}" for name, value in result.options.items()),
        "Overrides": ", ".join(f"{name}={value}" for name, value in shown_overrides(result).items()),
        "Inputs": "; ".join(f"{summary.file} ({how_read(summary)})" for summary in result.inputs),
        "Not read": ", ".join(dict.fromkeys(name for summary in result.inputs for name in summary.ignored_columns)),
        "Left out": "; ".join(left_out(result)),
        "Settled": " ".join(dict.fromkeys(f"{one.rstrip('.')}." for one in book.settled.values())) if book else "",
    }
    return {name: text for name, text in stated.items() if text}


def bank_words(bank: Mapping[str, str], in_full: bool = False) -> str:
    """Who the bank is. `in_full` adds how it reports."""
    others = (f"{key}: {value}" for key, value in bank.items() if in_full and key not in _IDENTITY)
    return ", ".join([*(bank[key] for key in _IDENTITY if key in bank), *others])


def shown_overrides(result: ResultData) -> dict[str, str]:
    """An option that the book sets is shown among the options."""
    stated = set(result.book.options if result.book else ()) & result.options.keys()
    return {name: value for name, value in result.overrides.items() if name not in stated}


def left_out(result: ResultData) -> list[str]:
    rows = [
        f"{counted(one.rows, 'row')} of {summary.file} ({one.reason})"
        for summary in result.inputs
        for one in summary.left_out
    ]
    files: dict[str, list[str]] = {}
    for name, reason in result.book.not_read.items() if result.book else ():
        files.setdefault(reason, []).append(PurePath(name).name)
    return [*rows, *(f"{', '.join(names)} ({reason})" for reason, names in files.items())]


def how_read(summary: InputSummary) -> str:
    used = "all" if summary.rows_used == summary.rows else f"{summary.rows_used:,}"
    counts = [f"{counted(summary.rows, 'row')}, {used} used"]
    counts += [f"{summary.rows_above_header:,} above the header"] * bool(summary.rows_above_header)
    counts += [f"{summary.empty_rows:,} empty"] * bool(summary.empty_rows)
    return ", ".join([*counts, *summary.read_as])


def assumption_sentences(result: ResultData) -> dict[str, list[str]]:
    """The rules taken over from another law can be hundreds, so they are only counted."""
    found = readings(result)
    stated = {
        word: list(dict.fromkeys(one.sentences for one in found if one.standing == own))
        for own, word in _STANDINGS.items()
    }
    names = {entry.name for entry in result.assumptions if entry.standing == "assumed"}
    taken = f"{counted(len(names), 'rule')} taken over from another law, and not read in this one"
    return stated | {"Assumed": [taken] * bool(names)}


def assumption_facts(result: ResultData) -> dict[str, str]:
    return {word: " ".join(sentences) for word, sentences in assumption_sentences(result).items()}
