"""The dependency graph of an edition's rules."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from nachweis.knowledge.model import Edition

if TYPE_CHECKING:
    import networkx


def rule_graph(edition: Edition) -> "networkx.DiGraph[str]":
    """An edge leads from a rule to each rule that it reads or ranges over."""
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_nodes_from(edition.rules)
    for name, rule in edition.rules.items():
        graph.add_edges_from((name, other) for other in rule.references() if other in edition.rules)
        if rule.is_verdict:
            ranged = (edition.collections[i].name for i in rule.indices if i in edition.collections)
            graph.add_edges_from((name, collection) for collection in ranged)
    return graph


def reachable(graph: "networkx.DiGraph[str]", roots: Iterable[str]) -> set[str]:
    import networkx

    starts = [root for root in roots if root in graph]
    return {name for layer in networkx.bfs_layers(graph, starts) for name in layer}
