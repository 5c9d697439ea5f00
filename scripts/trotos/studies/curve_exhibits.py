"""The exhibits of a study's surveys and curves."""

import numpy as np
import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.workspace import Workspace
from trotos.methods.curves import (
    INTENSITY_MEASURES,
    curve_probability,
    exceedance,
    from_linear,
    grade_probabilities,
    model_for,
    to_linear,
)
from trotos.methods.harmonisation import cumulate, exceedance_points
from trotos.methods.resampling import band_tail, expected_counts
from trotos.stages.charts import add_curves, add_points, fragility_panel

MAX_PANELS, POINTS = 24, 10


def in_panels(panels: list[Panel]) -> Chart:
    stamp = f"The first {MAX_PANELS} of {len(panels)} classes" if len(panels) > MAX_PANELS else ""
    return Chart(panels[:MAX_PANELS], columns=3 if len(panels) > 4 else 2, panel_height_in=2.5, stamp=stamp)


def table_surveys(ws: Workspace) -> pd.DataFrame:
    return (
        ws.result("parts/surveys")
        .set_index("survey")
        .rename(columns={"lowest": "lowest shaking", "highest": "highest shaking"})
    )


def table_left_out(ws: Workspace) -> pd.DataFrame:
    rows = pd.concat(
        ws.result(name.removeprefix("results/").removesuffix(".csv")) for name in ws.inputs("results/", "left_out.csv")
    ).drop_duplicates()
    listed = rows.groupby(["file", "reason"])["row"].agg(
        rows="size", which=lambda own: ", ".join(map(str, own.head(12))) + (" and more" if len(own) > 12 else ".")
    )
    return listed.reset_index("reason")


def table_intensity(ws: Workspace) -> pd.DataFrame:
    return ws.result("intensity").set_index("place")


def table_curves(ws: Workspace) -> pd.DataFrame:
    table = ws.result("fragility").set_index("class")
    return table[
        ["set", "scale", "grade", "measure", "median", "median_low", "median_high", "dispersion", "status", "bands"]
    ]


def grid_over(shaking: pd.Series, measure: str) -> np.ndarray:
    if measure in INTENSITY_MEASURES:
        return (
            np.linspace(min(shaking.min(), 6) - 1, max(shaking.max(), 9) + 1, 60)
            if len(shaking)
            else np.linspace(5, 10, 60)
        )
    return np.linspace(0, 1.3 * shaking.max() if len(shaking) else 1, 60)


def figure_fits(ws: Workspace) -> Chart:
    panels, every_cell, every_draw = [], ws.result("parts/cells"), ws.result("parts/draws")
    for name, curves in ws.result("fragility", set="fitted").groupby("class"):
        cells, measure = every_cell[every_cell["class"] == name], curves["measure"].iloc[0]
        model, grid = model_for(measure), grid_over(every_cell["shaking"], measure)
        title = name if curves["median"].notna().any() else f"{name}: {curves['status'].iloc[0].replace('_', ' ')}"
        panels.append(
            panel := fragility_panel(
                title, measure, grid, (cells["shaking"].min(), cells["shaking"].max()) if len(cells) else None
            )
        )
        if cells.empty or len(panels) > MAX_PANELS:
            continue
        for grade, draws in every_draw[every_draw["class"] == name].groupby("grade"):
            if grade in set(curves.dropna(subset="median")["grade"]):
                tail = band_tail(cells)[0]
                low, high = np.quantile(
                    curve_probability(grid[:, None], draws["median"].to_numpy(), draws["dispersion"].to_numpy(), model),
                    [tail, 1 - tail],
                    axis=1,
                )
                panel.band(grid, low, high, f"≥ D{grade}, 95 % band", f"D{grade}", legend=False)
        if cells["shaking"].nunique() > POINTS:
            x = pd.Series(to_linear(cells["shaking"], model), cells.index)
            bins = pd.cut(x, POINTS, labels=False)
            cells = cells.assign(
                shaking=from_linear(
                    (x * cells["buildings"]).groupby(bins).transform("sum")
                    / cells["buildings"].groupby(bins).transform("sum"),
                    model,
                )
            )
        add_points(add_curves(panel, curves, grid), exceedance_points(cells, curves["grade"].max(), ()))
    return in_panels(panels)


def table_expected(ws: Workspace) -> pd.DataFrame:
    tables = [pd.DataFrame(columns=["class", "grade", "observed", "expected"])]
    for name, curves in ws.result("fragility", set="fitted").groupby("class"):
        if curves["median"].notna().any():
            cells = ws.result("parts/cells", **{"class": name})
            ordered = cumulate(grade_probabilities(exceedance(curves, cells["shaking"])).T)[1:].T
            tables.append(expected_counts(cells, ordered).assign(**{"class": name}))
    return pd.concat(tables).set_index("class")


def table_scores(ws: Workspace) -> pd.DataFrame:
    return ws.result("scores").set_index("class")


def figure_hybrid(ws: Workspace) -> Chart:
    panels = []
    for name, curves in ws.result("primary").groupby("class"):
        points = ws.result("observed_losses", **{"class": name})
        valid = (points["pga_g"].min(), points["pga_g"].max()) if len(points) else None
        panels.append(
            panel := Panel(name, "PGA (g)", "Loss index (%)", valid, (0.02, curves["pga_g"].max()), (0.05, 110), "xy")
        )
        for curve_set, own in curves.groupby("set"):
            panel.line(own["pga_g"], 100 * own["loss"], curve_set.capitalize(), 0 if curve_set == "hybrid" else "grey")
        panel.points(points["pga_g"], 100 * points["loss"], "Observed", buildings=points["buildings"], legend=False)
    return in_panels(panels)


def figure_chosen(ws: Workspace) -> Chart:
    chosen, panels = ws.result("parts/chosen"), []
    measure = chosen["measure"].iloc[0]
    grid = grid_over(chosen["median"].dropna().quantile([0.1, 0.7]).dropna(), measure)
    for name, curves in chosen.groupby("class", sort=False):
        valid = tuple(curves[["valid_low", "valid_high"]].iloc[0])
        panels.append(
            add_curves(fragility_panel(name, measure, grid, None if np.isnan(valid).any() else valid), curves, grid)
        )
    return in_panels(panels)
