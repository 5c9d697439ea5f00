"""Figures 1-8."""

import numpy as np

from trotos.formats.chart import Chart, Panel
from trotos.formats.values import parse_intensity
from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import cumulate
from trotos.methods.relations import find_relation
from trotos.stages.charts import add_curves, axis_label, fragility_panel, loss_panel

MEMBERS = {"frame": ("RC members", "Rotational ductility"), "infill": ("Brick infills", "Storey drift (%)")}
GRID = np.linspace(0, 1, 61)


def figure_1(ws: Workspace) -> Chart:
    panels = []
    for member, (title, demand) in MEMBERS.items():
        points = ws.keyed("kappos2016/member_costs").loc[member].reset_index()
        x, y = points["demand"].to_numpy(), points["cost"].to_numpy()
        panel = Panel(title, demand, "Cost / dearest repair", ylim=(0, 1.15))
        panel.line(np.repeat([*x[1:], 1.3 * x[-1]], 2)[:-1], np.repeat(y, 2)[1:], "Repair steps", 0)
        panel.line(x, y, "Continuous model", 1, "--")
        for step in points[1:].itertuples():
            panel.note(step.demand, step.cost + 0.03, step.repair, "left" if step.cost == 1 else "center")
        panels.append(panel)
    return Chart(panels, stamp="Stand-in: the positions of the steps are assumed")


def figure_2(ws: Workspace) -> Chart:
    panels = []
    for member, (title, demand) in MEMBERS.items():
        points = ws.keyed("kappos2016/member_costs").loc[member].reset_index()
        panels.append(
            Panel(title, demand, "Economic damage index", ylim=(0, 1.05)).line(
                points["demand"], points["cost"], "Assumed", 0
            )
        )
    return Chart(panels, stamp="Assumed break-points")


def figure_3(ws: Workspace) -> Chart:
    matrix = ws.keyed("kappos2016/table_1")
    degrees = [parse_intensity(column) for column in matrix]
    panel = Panel(
        "Medium-rise non-ductile frames", axis_label("MMI"), "P(loss ≥ central ratio)", (6, 8), (6, 12), (0, 1.02)
    )
    for grade, (ratio_pct, shares) in enumerate(
        zip(matrix.index[1:], cumulate(matrix / 100)[1:], strict=True), start=1
    ):
        panel.line(degrees, shares, f"≥ {ratio_pct:g} %", f"D{min(grade, 6)}")
    return Chart([panel], stamp="Stand-in: frames, not dual systems")


def published(ws: Workspace, *names: str) -> Chart:
    return Chart(
        [
            add_curves(
                fragility_panel(name, "PGA", GRID),
                ws.result("kappos2016/fragility", set="published", **{"class": name}),
                GRID,
            )
            for name in names
        ],
        stamp="Stand-in",
    )


def figure_4(ws: Workspace) -> Chart:
    return published(ws, "RC4.3HL")


def figure_5(ws: Workspace) -> Chart:
    medians = ws.result("kappos2016/fragility", set="published", **{"class": "RC3.1HL"})["median"]
    return Chart(
        [
            Panel("RC3.1HL", "PGA (g)", "Loss index (%)").line(
                medians, 100 * ws.raw("kappos2016/loss_thresholds")["loss"], "Table 3"
            )
        ],
        stamp="Stand-in",
    )


def figure_6(ws: Workspace) -> Chart:
    return published(ws, "RC3.1HL", "RC4.2HL")


def figure_7(ws: Workspace) -> Chart:
    return Chart(
        [loss_panel("Table 3 classes", "PGA", ws.result("kappos2016/damage_ratio"), {"published": "-"})],
        stamp="Stand-in",
    )


def figure_8(ws: Workspace) -> Chart:
    curves = ws.result("kappos2016/fragility", set="published", **{"class": "RC3.1HL"})
    valid = tuple(find_relation(ws.raw("methods/relations"), "koliopoulos1998_pga").motion([3, 9]))
    panel = add_curves(fragility_panel("RC3.1HL", "PGA", GRID, valid), curves, GRID)
    add_curves(panel, curves.assign(median=curves["median"] * ws.facts("kappos2016")["grevena_c"]), GRID, "--")
    return Chart([panel.key({"Adapted to Grevena": "--"})], stamp="Stand-in")
