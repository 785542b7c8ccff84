"""Write what a user of a release has stored, with that release itself, as tests/releases/VERSION.tar.xz.

Run it with a Python that has the release, its extra `web` and httpx, and name the release's checkout:

    python tests/releases/write_stored.py CHECKOUT

Only the release can say what its users hold, so a test that fails is never mended by writing an archive anew
with later code.
"""

import contextlib
import importlib.util
import io
import json
import shutil
import sys
import tarfile
import tempfile
import textwrap
from dataclasses import asdict
from pathlib import Path

import openpyxl
import yaml
from formula_bodies import bodies
from public_names import command_names, python_names, route_names
from users_files import BOOKS, CHAIN, DERIVATIVES, RULE_SETS, RUNS, SETTINGS, SIMULATED

import regcap
from regcap.rulesets.ruleset import RuleSet

# Release 0.1.0 had no pins, and another layout.
if HAS_PINS := importlib.util.find_spec("regcap.rulesets.releases") is not None:
    from regcap.rulesets.editing.formulas import stated_formulas
    from regcap.rulesets.folders import FORMAT
    from regcap.rulesets.releases import is_shipped, newest
else:
    from regcap.editing.formulas import stated_formulas

HERE = Path(__file__).resolve().parent


def write(name, text):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")


def run(rules, method, tables, options):
    options = SETTINGS | options
    result = regcap.run(method, *tables, rules=rules, **options).to_dict()
    return {"rules": rules, "method": method, "tables": tables, "options": options, "gave": result}


def pinned(keys):
    """The manifest's keys as the release writes them."""
    if not HAS_PINS:
        return {"format": 1} | keys
    parent = keys.get("extends")
    pins = {"format": FORMAT, "method_bases": {key: newest(name) for key, name in keys.get("method_bases", {}).items()}}
    if not parent:
        pins["shipped_rules"] = newest("basel-2023")
    elif is_shipped(parent):
        pins["extends"] = newest(parent)
    return keys | {key: value for key, value in pins.items() if value}


def rule_set(folder, keys, files):
    manifest = {"id": Path(folder).name, "version": "1", "title": "A user's own", "status": "draft"}
    write(f"{folder}/ruleset.yaml", yaml.safe_dump(manifest | pinned(keys), sort_keys=False))
    for name, text in files.items():
        write(f"{folder}/{name}", text)


def checked(folder, is_sealed):
    if is_sealed:
        regcap.seal(folder)
    report = regcap.check(folder)
    assert report.passed, "\n".join(map(str, report.problems))
    return {"hash": regcap.rule_sets(folder)[0].hash, "examples": report.examples}


def users_rule_sets():
    for name, (keys, is_sealed, files) in RULE_SETS.items():
        rule_set(f"rules/{name}", keys, files)
        yield f"rules/{name}", checked(f"rules/{name}", is_sealed)
    regcap.new_rule_set("rules/started", extends="us-2021")
    regcap.set_parameters("rules/started", {"alpha": "1.3"}, method="sa-ccr", reference="Ours 1")
    yield "rules/started", checked("rules/started", True)


def restating(parent, restated):
    """Override each formula with itself, in the methods of `parent` that use one which is not yet `restated`."""
    shipped, files, folder = RuleSet(parent), {}, f"restated/{parent}"
    used = {name: set(bodies(shipped, name).values()) for name in shipped.methods}
    methods = sorted({base for name in used if used[name] - restated for base in shipped.bases(name)})
    for name in methods:
        # An override of what the method does not use is refused. One in a base reaches it from there.
        own = used[name].difference(*(used[base] for base in shipped.bases(name)[1:]))
        changes = {"method": name}
        for path, entry in stated_formulas(shipped.methods[name].merged).items():
            if (entry.at("formula") if "formula" in entry else entry["cases"][0].place) in own:
                holder = changes
                for step in path:
                    holder = holder.setdefault(step, {})
                body = {key: entry[key] for key in ("formula", "cases") if key in entry}
                holder |= json.loads(json.dumps(body)) | {"reference": "Restated"}
        files[f"{name}.yaml"] = yaml.safe_dump(changes, sort_keys=False, width=1000)
        restated |= used[name]
    if not methods:
        return {}
    rule_set(folder, {"extends": parent, "methods": methods}, files)
    ours = RuleSet(folder)
    places = {name: bodies(ours, name) for name in methods}
    left = [(name, key) for name in methods for key, place in places[name].items() if not place.file.startswith(folder)]
    assert not left, (folder, left)
    return {folder: checked(folder, True) | {"formulas": {name: list(places[name]) for name in methods}}}


def workbook():
    regcap.export_workbook("rules/for-workbook", "edited.xlsx")
    book = openpyxl.load_workbook("edited.xlsx")
    cells = [cell for sheet in book if sheet.sheet_state == "visible" for row in sheet.iter_rows() for cell in row]
    for name, old, new in (("alpha", 1.4, 1.25), ("supervisory_factors", 0.04, 0.05)):
        start = next(position for position, cell in enumerate(cells) if cell.value == name)
        next(cell for cell in cells[start:] if cell.value == old).value = new
    book.save("edited.xlsx")
    shutil.copytree("rules/for-workbook", "imported")
    changes = regcap.import_workbook("imported", "edited.xlsx", reference="Ours 1")
    gave = run("imported", "sa-ccr", DERIVATIVES, {}) | {"rules": "rules/for-workbook"}
    shutil.rmtree("imported")
    return {"changes": [change.name for change in changes], "run": gave}


def workspace():
    sys.path.append(str(HERE.parent / "support"))
    from serving import serving

    with serving("workspace") as server:

        def ask(verb, path, **options):
            response = server.api.request(verb, path, **options)
            assert response.is_success, response.text
            return response.json()

        ask("POST", "/books", json={"example": "derivatives"})
        ask("POST", "/books", json={"name": "june"})
        for path in map(Path, DERIVATIVES):
            ask("PUT", f"/books/june/files/{path.name}", content=path.read_bytes())
        save = {"method": "sa-ccr", "reference": "Ours 1", "reason": "A consultation"}
        first = {"base": "eu-crr3", "revision": "shipped", "values": [{"parameter": "alpha", "value": "1.2"}]}
        saved = ask("PUT", "/rule-sets/proposal", json=save | first | {"version": "1"})
        formula = {"path": "formulas.raised_floor", "formula": "raised_floor_days"}
        second = {"base": "proposal", "revision": saved["revision"], "formulas": [formula]}
        ask("PUT", "/rule-sets/proposal", json=save | second | {"version": "2"})
        runs = []
        for book, rules in (("derivatives", "proposal.v1"), ("june", "proposal")):
            request = SETTINGS | {"book": book, "method": "sa-ccr", "rules": rules}
            if book == "derivatives":
                request["as_of"] = "2026-12-31"
            task = ask("POST", "/runs", json=request)
            runs.append({"request": request, "gave": task["result"]})
        ask("POST", f"/runs/{task['id']}/audits")
        kept = ("name", "rule_set", "history", "problems")
        return {
            "books": {name: ask("GET", f"/books/{name}") for name in ask("GET", "/books")},
            "rule_sets": [{key: one[key] for key in kept} for one in ask("GET", "/rule-sets") if not one["shipped"]],
            "runs": runs,
            "routes": sorted(route_names(ask("GET", "/openapi.json"))),
        }


def trails(checkout):
    regcap.audit("sa-ccr+ba-cva", *CHAIN, rules="rules/on-uk", out="trails/user", **SETTINGS)
    regcap.audit("imm", "simulation/profile.csv", rules="eu-crr3", out="trails/simulated")
    # Release 0.1.0 kept two trails among its own tests.
    for folder in checkout.glob("tests/stored/*"):
        shutil.copytree(folder, Path("trails", folder.name))
    found = {path.parent.as_posix(): regcap.verify(path.parent) for path in sorted(Path().rglob("record.json"))}
    assert all(outcome.passed for outcome in found.values())
    return {folder: {"seal": outcome.seal, "figures": outcome.figures} for folder, outcome in found.items()}


def packs(checkout):
    """A small bank's second quarter, with an adjustment, the values of the first, and an approval."""
    if not hasattr(regcap, "close"):
        return {}
    Path("bank").mkdir()
    for file in (*CHAIN, "books/market.csv"):
        shutil.copy(file, "bank")
    stated = {
        "format": 1,
        "currency": "EUR",
        "rules": newest("eu-crr3"),
        "methods": {"sa-ccr+ba-cva": {}, "frtb-sa": {}},
    }
    stated["bank"] = yaml.safe_load((checkout / "examples" / "bank" / "book.yaml").read_text())["bank"]
    write("bank/book.yaml", yaml.safe_dump(stated | {"as_of": "2027-03-31"}))
    first = regcap.close("bank", out="packs/first", author="Ada")
    write("bank/book.yaml", yaml.safe_dump(stated | {"as_of": "2027-06-30"}))
    write("bank/adjustments.csv", "template,sheet,row,column,amount,reason,author\nC 91.00,,90,190,1000,Late,Ada\n")
    regcap.close("bank", out="packs/second", previous=first.folder, author="Ada")
    shutil.rmtree(first.folder)
    regcap.approve("packs/second", name="Ben")
    found = {"packs/second": regcap.verify("packs/second")}
    assert all(outcome.passed for outcome in found.values())
    return {folder: {"seal": outcome.seal, "figures": outcome.figures} for folder, outcome in found.items()}


def everything(checkout):
    for name, text in BOOKS.items():
        write(f"books/{name}", text)
    for name in ("exposures.csv", "positions.csv"):
        shutil.copy(checkout / "examples" / name, "books")
    shutil.copytree(checkout / "examples" / "simulation", "simulation")
    simulation = {"tables": SIMULATED, "options": {"model": "simulation/model.yaml", "paths": 64, "mixed": True}}
    regcap.simulate(*SIMULATED, **simulation["options"]).to_csv("simulation/profile.csv")

    shipped, places, restated = {info.id: asdict(info) for info in regcap.rule_sets()}, set(), {}
    for name in sorted(shipped, key=lambda name: name != "basel-2023"):
        restated |= restating(name, places)
    return {
        "shipped": shipped,
        "rule_sets": dict(users_rule_sets()),
        "restated": restated,
        "runs": [run(*entry) for entry in RUNS],
        "workbook": workbook(),
        "workspace": workspace(),
        "simulation": simulation,
        "trails": trails(checkout) | packs(checkout),
        "python": sorted(set(python_names())),
        "commands": sorted(set(command_names())),
    }


def main(checkout):
    target = HERE / f"{regcap.__version__}.tar.xz"
    if target.exists():
        sys.exit(f"{target.name} exists, and what a release wrote never changes.")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        write("expected.json", json.dumps(everything(checkout), indent=1, default=str))
        with tarfile.open(target, "x:xz") as archive:
            for path in sorted(filter(Path.is_file, Path().rglob("*"))):
                # Without owner or time.
                entry = tarfile.TarInfo(path.as_posix())
                entry.size = path.stat().st_size
                archive.addfile(entry, io.BytesIO(path.read_bytes()))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
