"""Figures 1a-7."""

import numpy as np
import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.workspace import Workspace
from trotos.methods.curves import grade_probabilities
from trotos.methods.fitting import exponential_exceedance
from trotos.methods.macroseismic import beta_exceedance, expected_grade
from trotos.papers.penelis2002a.matrices import exceeded
from trotos.papers.penelis2002a.tables import table_8a, table_8b
from trotos.stages.charts import SHARE, add_points, fragility_panel

VALID = (7, 8)


def figure_1a(ws: Workspace) -> Chart:
    return Chart([Panel("Greek stone and Italian class B", "Damage grade", SHARE).bars(table_8a(ws).drop("MDF"))])


def figure_1b(ws: Workspace) -> Chart:
    return Chart([Panel("Greek brick and Italian class C", "Damage grade", SHARE).bars(table_8b(ws).drop("MDF"))])


def observed(ws: Workspace, name: str) -> pd.DataFrame:
    samples = (
        ws.result("penelis2002a/observations", **{"class": name})
        .groupby("place")
        .agg({"buildings": "sum", "shaking": "first"})
    )
    return (
        exceeded(ws, name)[1:]
        .rename_axis("grade")
        .reset_index()
        .melt("grade", var_name="place", value_name="share")
        .join(samples, on="place")
    )


def exponential(ws: Workspace, name: str, title: str) -> Chart:
    grid = np.linspace(5, 10, 51)
    panel = fragility_panel(title, "EMS", grid, VALID)
    for curve in ws.result("penelis2002a/exponential", **{"class": name}).dropna(subset="a").itertuples():
        label = f"≥ D{curve.grade}" + " (falls with intensity)" * (curve.status != "ok")
        panel.line(grid, exponential_exceedance(grid, curve.a, curve.b), label, f"D{curve.grade}")
    return Chart([add_points(panel, observed(ws, name))])


def figure_2(ws: Workspace) -> Chart:
    return exponential(ws, "Stone 1", "Stone, one storey")


def figure_3(ws: Workspace) -> Chart:
    return exponential(ws, "Stone 2", "Stone, two storeys")


def figure_4(ws: Workspace) -> Chart:
    return exponential(ws, "Brick 2", "Brick, two storeys")


def beta_model(ws: Workspace, material: str, curve_set: str, intensity: np.ndarray) -> tuple[float, np.ndarray]:
    index = ws.result("penelis2002a/beta_index", set=curve_set, **{"class": material})["index"].item()
    return index, beta_exceedance(
        expected_grade(intensity, index, ws.setting("intensity.ductility")), ws.facts("penelis2002a")["beta_t"]
    )


def figure_5(ws: Workspace) -> Chart:
    panels = []
    for material, table in (("Stone", table_8a(ws)), ("Brick", table_8b(ws))):
        for event in ("Thessaloniki", "Aegion"):
            intensity = ws.facts("penelis2002a")[f"{event.lower()}_intensity"]
            bars = table[[event]].drop("MDF").set_axis(["Observed"], axis=1)
            for curve_set, label in (("published", "Beta, published index"), ("fitted", "Beta, refitted index")):
                bars[label] = 100 * grade_probabilities(beta_model(ws, material, curve_set, intensity)[1])
            panels.append(
                Panel(f"{material}, {event}, intensity {intensity:g}", "Damage grade", SHARE, ylim=(0, 80)).bars(bars)
            )
    return Chart(panels, panel_height_in=2.2)


def beta_curves(ws: Workspace, material: str) -> Chart:
    grid = np.linspace(5, 12, 57)
    panels = []
    for curve_set, title in (("published", "published"), ("fitted", "refitted")):
        index, curves = beta_model(ws, material, curve_set, grid)
        panel = fragility_panel(f"{material}, {title} index {index:.3f}", "EMS", grid, VALID)
        for grade, curve in enumerate(curves.T, start=1):
            panel.line(grid, curve, f"≥ D{grade}", f"D{grade}")
        panels.append(add_points(panel, pd.concat(observed(ws, f"{material} {storeys}") for storeys in (1, 2))))
    return Chart(panels)


def figure_6(ws: Workspace) -> Chart:
    return beta_curves(ws, "Stone")


def figure_7(ws: Workspace) -> Chart:
    return beta_curves(ws, "Brick")
