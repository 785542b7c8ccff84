"""Check a document against its JSON Schema, in a compliance officer's words."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from functools import cache
from importlib import resources
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, cast

from regcap.base.documents import Located, Map, Seq
from regcap.base.problems import Problem, counted, suggest

if TYPE_CHECKING:
    from jsonschema import Draft7Validator

FileKind = Literal[
    "manifest", "rules", "parameters", "examples", "record", "pack", "model", "book", "mapping", "groups"
]
_SHARED = "definitions.schema.json"
_TYPE_WORDS = {
    "boolean": "true or false",
    "integer": "a whole number",
    "number": "a number",
    "string": "text",
    "array": "a list",
    "object": "'key: value' lines",
}
_END = r"\Z"
Path = Sequence[str | int]


class _Violation(NamedTuple):
    """The `value` at `path` fails the `keyword` of its `rule`. `keys` are the unknown, invalid or missing ones."""

    keyword: str
    path: Path
    value: Any
    rule: dict[str, Any]
    keys: Sequence[str] = ()


def schema_files() -> dict[str, str]:
    folder = resources.files("regcap.validators") / "schemas"
    return {file.name: file.read_text(encoding="utf-8") for file in folder.iterdir()}


@cache
def _validator(kind: FileKind) -> Draft7Validator:
    # Loaded here, since a run on shipped rules validates nothing.
    from jsonschema import Draft7Validator

    files = schema_files()
    shared = json.loads(files[_SHARED])["definitions"]
    return Draft7Validator(_prepared(json.loads(files[f"{kind}.schema.json"]), shared))


def _prepared(rule: Any, shared: dict[str, Any]) -> Any:
    """With each reference written out, which is faster than following it for every value."""
    if isinstance(rule, list):
        return [_prepared(part, shared) for part in rule]
    if not isinstance(rule, dict):
        return rule
    if "$ref" in rule:
        return _prepared(shared[rule["$ref"].rpartition("/")[2]], shared)
    if isinstance(pattern := rule.get("pattern"), str) and pattern.endswith("$"):
        # Python's $ would let a final line break through.
        rule = rule | {"pattern": pattern[:-1] + _END}
    return {key: _prepared(part, shared) for key, part in rule.items()}


def _violations(document: Any, kind: FileKind) -> Iterator[_Violation]:
    """jsonschema names an unknown or missing key only in its own sentence, so those are found again here."""
    required: set[tuple[str | int, ...]] = set()
    for error in _validator(kind).iter_errors(document):
        keyword, path = str(error.validator), tuple(error.absolute_path)
        rule, value = cast("dict[str, Any]", error.schema), _at(document, path)
        if error.instance is not value:  # It is one of the value's keys.
            yield _Violation("propertyNames", path, value, rule, [str(error.instance)])
        elif keyword == "additionalProperties":
            yield _Violation(keyword, path, value, rule, [key for key in value if key not in rule["properties"]])
        elif keyword != "required":
            yield _Violation(keyword, path, value, rule)
        elif path not in required:
            required.add(path)
            yield from (_Violation(keyword, path, value, rule, [key]) for key in rule[keyword] if key not in value)


def record_violations(record: object, kind: FileKind = "record") -> list[str]:
    """An audit record is JSON that regcap wrote, so plain words for what is wrong with it will do."""
    if not any(_violations(_one_row_of_each_form(record), kind)):
        return []
    return [
        f"{'/'.join(map(str, found.path)) or 'the record'}: {_record_wording(found)[:200]}"
        for found in _violations(record, kind)
    ]


def _one_row_of_each_form(record: Any) -> Any:
    """The schema asks of a row of figures only its keys and types, and a large book has very many alike."""

    def form(value: Any, depth: int = 2) -> object:
        if depth and isinstance(value, dict):
            return tuple([(key, form(part, depth - 1)) for key, part in value.items()])
        return type(value)

    def thinned(rows: Any) -> Any:
        return list({form(row): row for row in rows}.values()) if isinstance(rows, list) else rows

    if not isinstance(record, dict) or not isinstance(tables := record.get("breakdowns"), dict):
        return record
    breakdowns = {name: thinned(rows) for name, rows in tables.items()}
    return record | {"results": thinned(record.get("results")), "breakdowns": breakdowns}


def _record_wording(found: _Violation) -> str:
    wanted = found.rule[found.keyword]
    if found.keyword == "required":
        return f'"{found.keys[0]}" is a required property'
    if found.keyword == "additionalProperties":
        listed, verb = ", ".join(f"'{key}'" for key in found.keys), "were" if found.keys[1:] else "was"
        return f"Additional properties are not allowed ({listed} {verb} unexpected)"
    if found.keyword == "const":
        return f"{wanted} was expected"
    value = json.dumps(found.value, ensure_ascii=False, separators=(",", ":"), sort_keys=True)
    if found.keyword == "type":
        types = [f'"{name}"' for name in _types(found.rule)]
        return f"{value} is not of type{'s' * (len(types) > 1)} {', '.join(types)}"
    if found.keyword == "pattern":
        return f'{value} does not match "{wanted.replace(_END, "$")}"'
    if found.keyword == "minItems":
        return f"{value} has less than {counted(wanted, 'item')}"
    return f"{value} is not allowed"


def check_schema(document: Map, kind: FileKind) -> list[Problem]:
    """Report each violation and cut it out of the document, so that the checks that follow can trust its shape."""
    problems: list[Problem] = []
    cuts: list[Path] = []
    for keyword, path, node, rule, keys in _violations(document, kind):
        if keyword == "additionalProperties":
            for key in keys:
                split = node[key] is None and len({place.line for place in node.places.values()}) == 1
                remedy = "Put quotes around a text that holds a comma." if split else suggest(key, rule["properties"])
                problems.append(Problem("unknown-key", f"'{key}' is not a key here.", remedy, node.at(key)))
                cuts.append([*path, key])
        elif keyword == "propertyNames":
            (key,) = keys
            problems.append(
                Problem("schema", f"'{key}' is not a valid name.", rule.get("description", ""), node.at(key))
            )
            cuts.append([*path, key])
        elif keyword == "required":
            (key,) = keys
            remedy = f"Add it. {rule['properties'][key].get('description', '')}"
            problems.append(Problem("missing-key", f"'{key}' is missing.", remedy, node.place))
            cuts.append(path)
        else:
            name = next((step for step in reversed(path) if isinstance(step, str)), "the file")
            message, remedy = _wording(keyword, node, rule)
            if path[:1] == ("parameters",) and len(path) < 3 and node is not None:
                remedy = "Write the parameter's name, and indented below it 'value:' and 'reference:'."
            problems.append(Problem("schema", f"'{name}' {message}.", remedy, _at(document, path[:-1]).at(path[-1])))
            cuts.append(path)
    for cut in cuts:
        _cut(document, cut)
    return problems


def _wording(keyword: str, value: Any, rule: dict[str, Any]) -> tuple[str, str]:
    advice = rule.get("description", "")
    if keyword == "enum":
        return f"cannot be '{value}'", suggest(str(value), map(str, rule["enum"]))
    if keyword == "const":
        return f"must be {json.dumps(rule['const'])}", advice
    if keyword == "type" and value is None:
        return "is empty", "Give it a value, or remove the line."
    if keyword == "type":
        return f"must be {' or '.join(_TYPE_WORDS[name] for name in _types(rule) if name != 'null')}", advice
    if keyword == "uniqueItems":
        return "lists something twice", "Keep one."
    if keyword.startswith(("min", "max")) and keyword.endswith(("Items", "Properties", "Length")):
        return f"has too {'few' if keyword.startswith('min') else 'many'} entries", advice
    return f"cannot be '{value}'", advice


def _types(rule: dict[str, Any]) -> list[str]:
    allowed = [rule["type"]] if isinstance(rule["type"], str) else rule["type"]
    return [name for name in ("null", *_TYPE_WORDS) if name in allowed]


def _at(root: Any, path: Path) -> Any:
    for step in path:
        root = root[step]
    return root


def _cut(document: Map, path: Path) -> None:
    """Remove the nearest entry that holds the path, and mark what held it. One bad item takes its list with it."""
    holders: list[Located] = [document]
    for step in path[:-1]:
        inner = holders[-1].get(str(step)) if isinstance(holders[-1], Map) else None
        if not isinstance(inner, Map | Seq):
            break
        holders.append(inner)
    if isinstance(holders[-1], Seq):
        holders.pop()
    for holder in holders:
        holder.flawed = True
    if path and isinstance(owner := holders[-1], Map):
        owner.pop(str(path[len(holders) - 1]), None)
