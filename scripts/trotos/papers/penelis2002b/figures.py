"""The seven captioned figures."""

import numpy as np
import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.workspace import Workspace
from trotos.methods.capacity import damage_thresholds
from trotos.papers.penelis2002a.matrices import exceeded
from trotos.papers.penelis2002b.tables import QUANTITIES, with_ratios
from trotos.stages.charts import add_curves, add_points, fragility_panel


def drift_panel(title: str) -> Panel:
    return Panel(title, "Roof drift (%)", "Base shear / weight", ylim=(0, 0.35))


def add_bilinear(panel: Panel, row: pd.Series, label: str, tone: int, dash: str = "-") -> None:
    panel.line(
        [0, row["yield_drift_pct"], row["ultimate_drift_pct"]],
        [0, row["yield_g"], row["ultimate_g"]],
        label,
        tone,
        dash,
    )


def add_authors(ws: Workspace, panel: Panel, storeys: list[int]) -> Panel:
    for count, row in with_ratios(ws.keyed("penelis2002b/table_2")).loc[storeys].iterrows():
        add_bilinear(panel, row, f"Table 2, {count}-storey", count - 1)
    return panel


def others(ws: Workspace, source: str, storeys: int) -> pd.Series:
    return ws.keyed("penelis2002b/table_1")[source].xs(storeys, level="storeys").rename(QUANTITIES)


def against_tests(ws: Workspace) -> Panel:
    panel = add_authors(ws, drift_panel("Two storeys, against tests"), [2])
    for tone, source in enumerate(["ISMES", "Pavia"], start=3):
        add_bilinear(panel, others(ws, source, 2), f"{source} test", tone, "-.")
    return panel


def figure_1(ws: Workspace) -> Chart:
    row = ws.keyed("penelis2002b/table_2").loc[2]
    x, y = [0, row["yield_mm"], row["ultimate_mm"]], [0, row["yield_g"], row["ultimate_g"]]
    panel = Panel(
        "A capacity curve: two storeys", "Spectral displacement (mm)", "Spectral acceleration (g)", ylim=(0, 1.3 * y[2])
    )
    panel.line(x, y, "Capacity", 0, legend=False).points(x[1:], y[1:], "Control points", legend=False)
    return Chart(
        [panel.note(x[1], 0.88 * y[1], "  yield (Dy, Ay)").note(x[2], 1.08 * y[2], "ultimate (Du, Au)", "right")]
    )


def figure_2(ws: Workspace) -> Chart:
    return Chart([against_tests(ws)], stamp="Stand-in: bilinear summaries only")


def figure_5(ws: Workspace) -> Chart:
    hazus = add_authors(ws, drift_panel("Against HAZUS"), [1, 3])
    for storeys in (1, 3):
        add_bilinear(hazus, others(ws, "HAZUS99", storeys), f"HAZUS, {storeys}-storey", storeys - 1, ":")
    ours = Panel("Our 36 pushovers (dashed)", "Roof drift (%)", "Base shear / weight", ylim=(0, None))
    for _, row in with_ratios(ws.result("penelis2002b/capacity")).iterrows():
        add_bilinear(ours, row, f"Ours, {row['storeys']}-storey", row["storeys"] - 1, "--")
    panels = [add_authors(ws, drift_panel("By number of storeys"), [1, 2, 3]), against_tests(ws), hazus]
    return Chart([*panels, add_authors(ws, ours, [1, 2, 3])], panel_height_in=2.6)


def figure_6(ws: Workspace) -> Chart:
    panel = Panel("Drift landmarks of masonry walls in shear", "Drift (‰)", "", xlim=(0, 6))
    for name, row in ws.keyed("penelis2002b/wall_drifts").iterrows():
        panel.line(row, [name] * 2, name, 0, legend=False).points(row, [name] * 2, name, 0, legend=False)
    ultimate = 10 * with_ratios(ws.keyed("penelis2002b/table_2"))["ultimate_drift_pct"]
    panel.points(ultimate, ["ultimate, Table 2"] * len(ultimate), "Table 2", 1, legend=False)
    return Chart([panel], panel_height_in=2.2, stamp="Stand-in: the forces are not published")


def figure_8(ws: Workspace) -> Chart:
    scheme, scale = ws.keyed("methods/displacement_limits").loc["penelis2002b"], ws.raw("penelis2002b/table_3")
    panel = Panel("Cost against displacement", "Roof displacement (mm)", "Damage index (%)", ylim=(0, 104))
    for storeys, row in ws.keyed("penelis2002b/table_2").iterrows():
        x = [
            *damage_thresholds(row["yield_mm"], row["ultimate_mm"], scheme),
            scheme["ultimate_factor"].iloc[-1] * row["ultimate_mm"],
        ]
        panel.line([0, *x], [0, *scale["cost_ratio_to_pct"]], f"{storeys}-storey", storeys - 1)
        panel.points(x, scale["cost_ratio_to_pct"], f"{storeys}-storey limits", storeys - 1, legend=False)
    return Chart([panel])


def curves_by_storeys(ws: Workspace, material: str) -> Chart:
    panels = []
    for storeys, top_mm in ((1, 12), (2, 50)):
        name, grid = f"{material} {storeys}", np.linspace(0, top_mm, 61)
        curves = ws.result("penelis2002b/fragility", **{"class": name})
        panel = fragility_panel(f"{material}, {storeys}-storey", "SD", grid, (0, curves["valid_high"].max()))
        for curve_set, dash in (("published", "-"), ("hybrid", "--")):
            add_curves(panel, curves[curves["set"] == curve_set], grid, dash)
        points = (
            exceeded(ws, name)[1:5]
            .rename_axis("grade")
            .reset_index()
            .melt("grade", var_name="place", value_name="share")
        )
        samples = ws.result("penelis2002a/observations", **{"class": name}).groupby("place")["buildings"].sum()
        add_points(
            panel,
            points.join(samples, on="place").assign(
                shaking=points["place"].map(ws.keyed("penelis2002b/table_6").loc[storeys])
            ),
        )
        panels.append(panel.key({"Published": "-", "Our pushovers, scaled to the surveys": "--"}))
    return Chart(panels)


def figure_16(ws: Workspace) -> Chart:
    return curves_by_storeys(ws, "Stone")


def figure_17(ws: Workspace) -> Chart:
    return curves_by_storeys(ws, "Brick")
