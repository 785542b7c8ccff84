"""The breakdowns that a method calculates only at a close, for the templates."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ...language.graph import Graph
from ...language.method import Breakdown


@dataclass(frozen=True)
class Handover(Breakdown):
    """Its rows go `to` a table of the close. `texts` are columns with one value."""

    to: str = ""
    texts: Mapping[str, str] = field(default_factory=dict)


def handovers(graph: Graph) -> dict[str, Handover]:
    return {name: one for name, one in graph.method.breakdowns.items() if isinstance(one, Handover)}


def without_handovers(graph: Graph) -> Graph:
    """The graph of an ordinary run, which needs nothing that only they need."""
    if not (dropped := handovers(graph)) and len(graph.needed) == len(graph.order):
        return graph
    own, kept = copy.copy(graph), [name for name in graph.method.breakdowns if name not in dropped]
    own.method = replace(graph.method, breakdowns={name: graph.method.breakdowns[name] for name in kept})
    own.broken_down = {name: graph.broken_down[name] for name in kept if name in graph.broken_down}
    own.keep_needed(graph.order)
    return own
