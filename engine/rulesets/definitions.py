"""Turn a merged document into a `Method`: parse its formulas and make each part from its block."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ..base.documents import Map
from ..base.problems import Place, Problem, suggest
from ..language.expressions import Branch, Choice, Citation, Constant, Expr, Name
from ..language.method import (
    Breakdown,
    Check,
    Code,
    Column,
    Correction,
    Division,
    Formula,
    Input,
    Level,
    Method,
    Netting,
    Numeric,
    Omission,
    Results,
    Splitting,
    Topic,
)
from ..language.parameters import Parameter, Version
from ..language.parser import ExpressionError, parse
from .layers import LOGIC, MAX_BLOCK_DEPTH, overlay
from .returns.handovers import Handover

# What a new entry must state. One that states none of it was meant to change an existing entry.
_NEEDED = {
    "inputs": ("file",),
    "columns": ("type",),
    "levels": ("from",),
    "formulas": ("title", "per"),
    "checks": ("per", "require", "message"),
    "breakdowns": ("per", "figures"),
    "blocks": ("title",),
    "parts": ("block",),
    "topics": ("title",),
    "not_covered": ("title", "reference"),
    "corrections": ("version", "title", "reference"),
}


def define(name: str, merged: Map, problems: list[Problem], forgiven: tuple[str, ...] = ()) -> Method:
    return _Definer(name, merged, problems, forgiven).method


class _Definer:
    def __init__(self, name: str, merged: Map, problems: list[Problem], forgiven: tuple[str, ...]) -> None:
        self.problems, self.forgiven = problems, forgiven
        self.method = Method(name, merged.text("title", name), merged.text("description"))
        self.scales = merged.child("scales")
        for table, entry in self.complete(merged, "inputs"):
            spec = self.method.inputs[table] = self.input(table, entry)
            if spec.lookup:
                self.method.parameters[table] = _as_parameter(spec, *spec.lookup)
        self.blocks = dict(self.complete(merged, "blocks"))
        self.used_blocks: set[str] = set()
        self.add_logic(merged, "")
        for scope, part in self.complete(merged, "parts"):
            if (block := self.block(part, "block")) is None:
                self.method.broken.add(scope)
            else:
                self.add_logic(overlay("parts", block, part), scope)
                self.method.part_titles[scope] = [self.blocks[one].text("title") for one in part.texts("block")]
        self.add_results(merged)
        self.method.topics.update((name, _topic(name, entry)) for name, entry in self.complete(merged, "topics"))
        self.method.not_covered += (
            Omission(*map(entry.text, ("title", "reference", "note")))
            for _, entry in self.complete(merged, "not_covered")
        )
        self.method.corrections.update(
            (name, correction(name, entry)) for name, entry in self.complete(merged, "corrections")
        )
        self.method.idle_blocks.update(
            (name, block.place) for name, block in self.blocks.items() if name not in self.used_blocks
        )

    def fault(self, entry: Map, code: str, message: str, remedy: str, key: str = "") -> None:
        if not entry.flawed:
            self.problems.append(Problem(code, message, remedy, entry.at(key)))

    def complete(self, holder: Map, section: str, scope: str = "") -> Iterator[tuple[str, Map]]:
        """The section's entries that have what they need. The others are reported and marked as broken."""
        entries, needed = holder.child(section), _NEEDED[section]
        self.method.broken.update(
            _scoped(scope, name) for name in entries.places.keys() - entries.keys() if entries.flawed
        )
        for name, entry in entries.items():
            missing = [key for key in needed if key not in entry]
            if "same_as" in entry and scope:
                continue
            if "supplied" in entry:
                message = f"the block needs the {section[:-1]} '{name}'."
                self.fault(holder, "missing-key", message, f"Give it under '{section}' in the part.")
            elif section == "levels" and missing:
                remedy = "A level is replaced whole, so state all of it."
                self.fault(entry, "missing-key", f"the level '{name}' has no 'from'.", remedy)
            elif len(missing) == len(needed):
                others = [other for other, known in entries.items() if needed[0] in known]
                remedy = suggest(name, others, f"To add a new one, give {' and '.join(map(repr, needed))}.")
                self.fault(
                    entry, "overrides-nothing", f"there is no {section.removesuffix('s')} '{name}' to change.", remedy
                )
            elif missing:
                self.fault(entry, "missing-key", f"'{name}' has no {' or '.join(map(repr, missing))}.", "Add it.")
            else:
                yield name, entry
                continue
            self.method.broken.add(_scoped(scope, name))

    def block(self, user: Map, key: str, depth: int = 0) -> Map | None:
        """The blocks that `key` names, each laid over the one before."""
        whole = Map(user.place)
        for name in user.texts(key):
            if name not in self.blocks or depth > MAX_BLOCK_DEPTH:
                message = (
                    f"the block '{name}' extends itself." if name in self.blocks else f"there is no block '{name}'."
                )
                self.fault(user, "unknown-name", message, suggest(name, self.blocks.keys() - {name}), key)
                return None
            self.used_blocks.add(name)
            base = self.block(self.blocks[name], "extends", depth + 1)
            if base is None:
                return None
            whole = overlay("blocks", overlay("blocks", whole, base), self.blocks[name])
        return whole

    def expression(self, entry: Map, key: str) -> Expr | None:
        """None if it is not there. One that cannot be read becomes a name that is known to be broken."""
        if key not in entry:
            return None
        try:
            return parse(entry.text(key), self.forgiven)
        except ExpressionError as error:
            self.problems.append(error.at(entry.at(key)))
            return self.unreadable()

    def unreadable(self) -> Expr:
        self.method.broken.add("")
        return Name("", 0, "")

    def input(self, name: str, entry: Map) -> Input:
        columns = {
            column: _column(column, self.with_scale(declared)) for column, declared in self.complete(entry, "columns")
        }
        required = [column.name for column in columns.values() if column.required]
        net, lookup, splits = entry.child("net"), entry.child("lookup"), entry.child("splits")
        return Input(
            name=name,
            title=entry.text("title", name.replace("_", " ")),
            file=entry.text("file"),
            required=entry.get("required", True),
            ancillary=entry.get("ancillary", False),
            recognised_by=tuple(entry.texts("recognised_by") or required),
            unless=tuple(entry.texts("unless")),
            label=entry.text("label"),
            days_per_year=entry.text("days_per_year"),
            columns=columns,
            netting=Netting(tuple(net.texts("sum")), _wanted_texts(net)) if net else None,
            splits=Splitting(
                splits.text("table"),
                splits.text("key"),
                splits.text("matches"),
                _wanted_texts(splits),
                {name: splits["only_if"].texts(name) for name in splits.child("only_if")},
                splits.text("numbered"),
            )
            if splits
            else None,
            lookup=(lookup.text("key"), lookup.text("value")) if lookup else None,
            place=entry.place,
            divides=Division(divides.text("every"), tuple(divides.texts("span")), tuple(divides.texts("into")))
            if (divides := entry.child("divides"))
            else None,
            sublabels=tuple(entry.texts("sublabels")),
            made_by=entry.text("made_by"),
            priced=dict(entry.child("priced")),
            shared=entry.get("shared", False),
        )

    def with_scale(self, column: Map) -> Map:
        if not isinstance(name := column.get("values"), str):
            return column
        if name not in self.scales:
            self.fault(column, "unknown-name", f"there is no scale '{name}'.", suggest(name, self.scales), "values")
        column = column.clone()
        column["values"] = self.scales.child(name)
        return column

    def add_logic(self, holder: Map, scope: str) -> None:
        def level_name(name: str) -> str:
            own = holder.child("levels")
            target = own.child(name).text("same_as") or name
            return _scoped(scope, target) if target in own and "same_as" not in own[target] else target

        levels, formulas, checks, breakdowns = (list(self.complete(holder, section, scope)) for section in LOGIC)
        for name, entry in levels:
            crossing = entry.get("for_each")
            level = Level(
                name=_scoped(scope, name),
                title=entry.text("title", name.replace("_", " ")),
                place=entry.place,
                sources=tuple(level_name(source) if source != name else source for source in entry.texts("from")),
                scope=scope,
                where=self.expression(entry, "where"),
                by=tuple(entry.texts("by")),
                within=tuple(map(level_name, entry.texts("within"))),
                joined=entry.text("with"),
                or_by=tuple(entry.child("or_by").items()),
                for_each=_list_crossing(crossing) if isinstance(crossing, Map) else None,
                crossed_with=level_name(crossing) if isinstance(crossing, str) else "",
            )
            self.add_level(level, entry)
        for name, entry in formulas:
            level_text = re.sub(r"^pair of\s+", "", entry.text("per"))
            formula = self.formula(_scoped(scope, name), entry, level_name(level_text))
            self.method.formulas[formula.name] = replace(formula, scope=scope, per_pair=level_text != entry.text("per"))
        for name, entry in checks:
            self.method.checks[_scoped(scope, name)] = Check(
                name=_scoped(scope, name),
                level=level_name(entry.text("per")),
                require=self.expression(entry, "require") or self.unreadable(),
                where=self.expression(entry, "where"),
                severity=entry.get("severity", "error"),
                message=entry.text("message"),
                remedy=entry.text("remedy"),
                column=entry.text("column"),
                unless_set=entry.text("unless_set"),
                reference=entry.text("reference"),
                place=entry.place,
                scope=scope,
            )
        for name, entry in breakdowns:
            breakdown = Breakdown(
                table=name,
                title=entry.text("title", name),
                level=level_name(entry.text("per")),
                key=dict(entry.child("key")),
                figures=dict(entry["figures"]),
                only_if=entry.text("only_if"),
                across=entry.text("across"),
                plot=entry.text("plot"),
                place=entry.place,
                scope=scope,
            )
            if "to" in entry:
                texts = {column: entry["texts"].text(column) for column in entry.child("texts")}
                breakdown = Handover(**vars(breakdown), to=entry.text("to"), texts=texts)
            self.method.breakdowns[_scoped(scope, name)] = breakdown

    def add_level(self, level: Level, entry: Map) -> None:
        """A level does one thing. `where` with `by` or `for_each` becomes a filter before or after."""
        crosses = "for_each" in entry
        faults = {
            "needs 'where', 'by', 'within' or 'for_each'": not (level.is_grouping or crosses or level.where),
            "cannot both group and cross": level.is_grouping and crosses,
            "can have several sources or 'with' only if it groups": not level.is_grouping
            and (len(level.sources) > 1 or bool(level.joined)),
            "cannot filter several sources at once": len(level.sources) > 1 and level.where is not None,
        }
        if fault := next((fault for fault, found in faults.items() if found), None):
            self.fault(entry, "level", f"the level '{level.name}' {fault}.", "See 'Levels' in docs/reference/rules.md.")
        if fault or entry.flawed:
            self.method.broken.update([level.name, *level.by])
            return
        steps = [level]
        plain_filter = Level(level.name, level.title, level.place, level.sources, level.scope, level.where)
        if level.where and level.is_grouping:
            rows = replace(plain_filter, name=f"{level.name} rows", title=level.sources[0])
            steps = [rows, replace(level, where=None, sources=(rows.name,))]
        elif level.where and crosses:
            unfiltered = replace(level, name=f"{level.name} candidates", where=None)
            steps = [unfiltered, replace(plain_filter, sources=(unfiltered.name,))]
        self.method.levels.update((step.name, step) for step in steps)

    def formula(self, name: str, entry: Map, level: str) -> Formula:
        if "reference" not in entry:
            self.fault(entry, "missing-reference", f"the formula '{name}' cites nothing.", "Add its 'reference'.")
        if ("formula" in entry) == ("cases" in entry):
            self.fault(entry, "missing-key", f"'{name}' needs either 'formula' or 'cases'.", "Give one of them.")
        if "where" in entry and entry.text("per").startswith("pair of"):
            self.fault(entry, "schema", "a formula per pair cannot have 'where'.", "Use 'cases'.", "where")
        place = entry.at("formula") if "formula" in entry else entry.place
        citation = Citation(entry.text("reference"), entry.text("standing", "unverified"), place)
        expression = self.cases(name, entry, citation) if "cases" in entry else self.expression(entry, "formula")
        return Formula(
            name=name,
            title=entry.text("title"),
            symbol=entry.text("symbol"),
            note=entry.text("note"),
            level=level,
            per_pair=False,
            expression=expression or self.unreadable(),
            where=self.expression(entry, "where"),
            citation=citation,
            is_amount=entry.get("amount", False),
        )

    def cases(self, name: str, entry: Map, citation: Citation) -> Choice:
        branches = []
        for case in entry["cases"]:
            if ("then" in case) == ("text" in case):
                self.fault(case, "missing-key", "a case needs either 'then' or 'text'.", "Give one of them.")
            if "when" not in case and case is not entry["cases"][-1]:
                self.fault(case, "missing-key", "only the last case may go without 'when'.", "Add its condition.")
            text = case.text("text")
            then = Constant(f'"{text}"', 0, text) if "text" in case else self.expression(case, "then")
            own = Citation(
                case.text("reference", citation.reference), case.text("standing", citation.standing), case.place
            )
            branches.append(Branch(self.expression(case, "when"), then or self.unreadable(), case.text("label"), own))
        return Choice("", 0, tuple(branches), name)

    def add_results(self, merged: Map) -> None:
        entry = merged.child("results")
        if "per" not in entry or "figures" not in entry:
            place = entry.place if entry else Place(merged.place.file)
            message = f"the method {self.method.name} does not say what it reports."
            if not entry.flawed:
                self.problems.append(Problem("missing-key", message, "Add 'results' with 'per' and 'figures'.", place))
            self.method.broken.add("results")
            return
        lists = {
            key: tuple(entry.texts(key)) for key in ("figures", "totals", "headline", "labels", "make_up", "drivers")
        }
        lists["headline"] = lists["headline"] or lists["figures"]
        key, notes = dict(entry.child("key")), dict(entry.child("notes"))
        pivot = {title: entry["pivot"].texts(title) for title in entry.child("pivot")}
        words = {name: dict(own) for name, own in entry.child("words").items()}
        classes = {title: entry["classes"].texts(title) for title in entry.child("classes")}
        self.method.results = Results(
            entry.text("per"), key, notes=notes, place=entry.place, pivot=pivot, words=words, classes=classes, **lists
        )


def _scoped(scope: str, name: str) -> str:
    return f"{scope}.{name}" if scope else name


def _wanted_texts(entry: Map) -> dict[str, tuple[str, ...]]:
    return {name: tuple(entry["where"].texts(name)) for name in entry.child("where")}


def _topic(name: str, entry: Map) -> Topic:
    special = entry.child("special_cases")
    return Topic(
        name=name,
        title=entry.text("title"),
        special_cases={kind: special.text(kind) for kind in special},
        file_follows=entry.text("file_follows"),
        reassigned_by=entry.text("reassigned_by"),
        place=entry.place,
        **{key: tuple(entry.texts(key)) for key in ("covers", "assigned_by", "keyed_tables", "holds_numbers")},
    )


def correction(name: str, entry: Map) -> Correction:
    version, title, reference = map(entry.text, ("version", "title", "reference"))
    return Correction(name, version, title, reference, tuple(entry.texts("covers")))


def _as_parameter(table: Input, key: str, value: str) -> Parameter:
    """A look-up input is a table parameter whose cells arrive with the run."""
    unit = table.columns[value].kind if value in table.columns else "number"
    return Parameter(
        table.name, table.title, "", "", unit, "table", {key: None}, None, None, (Version(None, {}),), table.place
    )


def _list_crossing(crossing: Map) -> tuple[str, tuple[str, ...] | str] | None:
    for key, members in crossing.items():
        return key, members if isinstance(members, str) else tuple(crossing.texts(key))
    return None


def _column(name: str, entry: Map) -> Column:
    values = entry.get("values")
    spellings = {value: tuple(values.texts(value)) for value in values} if isinstance(values, Map) else {}
    default, numeric = entry.get("default"), entry.child("numeric")
    if default is not None and not isinstance(default, bool | str):
        default = entry.text("default") if entry["type"] == "text" else float(default)
    return Column(
        name=name,
        type=entry["type"],
        description=entry.text("description"),
        required=entry.get("required", False),
        unique=entry.get("unique", False),
        default=False if default is None and entry["type"] == "flag" and "default_from" not in entry else default,
        default_from=entry.text("default_from"),
        values=spellings if isinstance(values, Map) else dict.fromkeys(entry.texts("values"), ()),
        is_amount=entry.get("amount", False),
        is_open=entry.get("open", False),
        limits={limit: entry[limit] for limit in ("min", "above", "max") if limit in entry},
        numeric=Numeric(numeric.get("tenors", False), _wanted_texts(numeric)) if "numeric" in entry else None,
        code=Code(code.text("case"), _wanted_texts(code), code.text("check_digits"))
        if (code := entry.child("code"))
        else None,
        instead=tuple(entry.texts("instead")),
        is_made=entry.get("made", False),
        place=entry.place,
    )
