"""A command loads only what it needs, and every name is still there when it is asked for."""

import subprocess
import sys
from importlib import import_module

import click
import pytest
from helpers import ROOT

import regcap
from regcap.api import shells, terminal
from regcap.cli import cli


def loaded_by(code):
    program = f"import sys\n{code}\nprint(*sys.modules, file=sys.stderr)"
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True, check=True)
    return set(done.stderr.split())


def test_importing_regcap_loads_nothing_large_but_lists_all_names():
    loaded = loaded_by("import regcap, regcap.cli\nassert set(regcap.__all__) <= set(dir(regcap))")
    assert "regcap.cli" in loaded
    assert loaded.isdisjoint({"numpy", "polars", "yaml"})


@pytest.mark.slow
def test_a_run_loads_no_other_verb():
    words = ["run", "sa-ccr", "examples/bank"]
    loaded = loaded_by(f"from regcap.cli import cli\ncli({words}, standalone_mode=False)")
    others = ("analysis.impact", "analysis.diff", "simulation.pricing", "reports.html", "reports.excel", "api.edit")
    assert "regcap.api.run" in loaded
    assert loaded.isdisjoint({*(f"regcap.{name}" for name in others), "sympy", "scipy", "jinja2", "networkx"})


@pytest.mark.parametrize("module", [regcap, shells, terminal], ids=lambda module: module.__name__)
def test_every_listed_name_is_found_and_no_other(module):
    assert [name for name in module.__all__ if not hasattr(module, name)] == []
    with pytest.raises(AttributeError, match=f"module '{module.__name__}' has no attribute 'rnu'"):
        module.rnu  # noqa: B018


def test_every_command_in_the_files_is_offered_under_its_name():
    files = [import_module(f"regcap.cli.{path.stem}") for path in (ROOT / "engine/cli").glob("[a-z]*.py")]
    written = {one.name: one for file in files for one in vars(file).values() if isinstance(one, click.Command)}
    assert dict(cli.commands) == written
