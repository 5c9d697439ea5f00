"""Lays out the graph of rules: a row for each paper, a column for each step along the longest path."""

from graphlib import TopologicalSorter

from trotos.audit.provenance import Provenance

COLUMN, ROW, WIDTH, HEIGHT = 108, 52, 86, 34


def layout(provenance: Provenance) -> dict:
    parents = provenance.parents()
    depth: dict[str, int] = {}
    for name in TopologicalSorter(parents).static_order():
        depth[name] = 1 + max((depth[parent] for parent in parents[name]), default=-1)
    nodes, top = {}, 0
    for group in sorted(
        {receipt["group"] for receipt in provenance.receipts.values()}, key=lambda group: (not group, group)
    ):
        filled: dict[int, int] = {}
        for name, receipt in sorted(provenance.receipts.items()):
            if receipt["group"] == group:
                filled[depth[name]] = filled.get(depth[name], -1) + 1
                label = name.removeprefix(f"{group or 'write'}_")
                nodes[name] = {
                    "x": 4 + COLUMN * depth[name],
                    "y": 4 + ROW * (top + filled[depth[name]]),
                    "group": group,
                    "label": label,
                }
        top += max(filled.values()) + 1
    edges = []
    for name in nodes:
        # An edge that a longer path already implies would only hide the others.
        for parent in sorted(parents[name] - ancestors(parents, parents[name])):
            x0, y0 = nodes[parent]["x"] + WIDTH, nodes[parent]["y"] + HEIGHT // 2
            x1, y1 = nodes[name]["x"], nodes[name]["y"] + HEIGHT // 2
            edges.append(f"M{x0} {y0}C{x0 + 24} {y0} {x1 - 24} {y1} {x1} {y1}")
    size = {
        "width": COLUMN * (max(depth.values()) + 1),
        "height": ROW * top,
        "node_width": WIDTH,
        "node_height": HEIGHT,
    }
    return {"nodes": nodes, "edges": edges, **size}


def ancestors(parents: dict[str, set[str]], names: set[str]) -> set[str]:
    above = {parent for name in names for parent in parents[name]}
    return above | ancestors(parents, above) if above else above
