"""For modules that only hand on the names of others, so that asking for one name does not load all of regcap."""

from __future__ import annotations

import ast
import sys
from collections.abc import Callable
from importlib import import_module
from importlib.util import resolve_name
from pathlib import Path

from . import collector


def imported(module: str, package: str, name: str) -> object:
    """What `from module import name` would give in that package."""
    with collector.paused(lasting=resolve_name(module, package) not in sys.modules):
        return getattr(import_module(module, package), name)


def on_first_use(module_name: str) -> Callable[[str], object]:
    """The module's `__getattr__`. It makes each import under `if TYPE_CHECKING:` when the name is first asked for."""
    module = sys.modules[module_name]
    statements = ast.parse(Path(str(module.__file__)).read_bytes()).body
    imports = (one for block in statements if isinstance(block, ast.If) for one in block.body)
    homes = {
        alias.name: "." * one.level + (one.module or "")
        for one in imports
        if isinstance(one, ast.ImportFrom)
        for alias in one.names
    }

    def find(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module '{module_name}' has no attribute '{name}'", name=name, obj=module)
        setattr(module, name, value := imported(homes[name], str(module.__package__), name))
        return value

    return find
