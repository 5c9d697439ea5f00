"""Figures 1-8."""

import numpy as np
import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.values import parse_intensity
from trotos.formats.workspace import Workspace
from trotos.methods.frames import design_building
from trotos.methods.harmonisation import cumulate
from trotos.methods.motions import G_M_S2, code_spectrum
from trotos.methods.repair import STRETCHES
from trotos.papers.kappos2016.extras import extra_table_spectrum_factors, relative_spectra
from trotos.stages.charts import add_curves, axis_label, fragility_panel
from trotos.stages.rc_classes import rc_classes

MEMBERS = {"frame": ("RC members", "Rotational ductility"), "infill": ("Brick infills", "Storey drift (%)")}
GRID = np.linspace(0, 1.5, 101)
OURS = "Re-implementation with assumed models"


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
        panel = Panel(title, demand, "Economic damage index", ylim=(0, 1.05))
        for stretch, label, dash in zip(
            STRETCHES.values(), ["Assumed", "Early costs", "Late costs"], ["-", "--", ":"], strict=True
        ):
            panel.line(
                [0, *stretch * points["demand"], 1.7 * points["demand"].max()], [0, *points["cost"], 1], label, 0, dash
            )
        printed = points[~points["basis"].str.startswith("assumed")]
        panels.append(panel.points(printed["demand"], printed["cost"], "Printed", marker="x"))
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


def figure_4(ws: Workspace) -> Chart:
    building = design_building(rc_classes(ws).loc["RC4.3HL"])
    levels_m = np.r_[0, np.cumsum(building.height_m)]
    model = Panel("RC4.3HL as analysed", "", "Height (m)", xlim=(-0.6, 2.6), blank="x")
    strengths = Panel(
        "Strength of its springs",
        "Peak or yield shear (kN)",
        "Height (m)",
        xlim=(0, 1.1 * building.backbones[:, :, 1].max()),
    )
    for kind, name in enumerate(["Frame", "Wall", "Infill"]):
        strength_kn = building.backbones[:, kind, 3 if name == "Infill" else 1]
        strengths.line(np.repeat(strength_kn, 2), np.repeat(levels_m, 2)[1:-1], name, kind)
        for storey in np.flatnonzero(strength_kn):
            model.line(
                kind + 0.12 * np.array([0, 0, 1, -1, 1, -1, 0, 0]),
                np.linspace(levels_m[storey], levels_m[storey + 1], 8),
                name,
                kind,
                legend=False,
            )
    for level_m in levels_m:
        model.line([-0.3, 2.3], [level_m] * 2, "Rigid floor")
    return Chart([model, strengths], panel_height_in=3.6, stamp=OURS)


def loss_axes(ws: Workspace, name: str) -> Panel:
    """The analytical and hybrid loss curves of a class."""
    valid = tuple(ws.result("kappos2016/fragility", set="hybrid").iloc[0][["valid_low", "valid_high"]])
    panel = Panel(name, "PGA (g)", "Loss index (%)", valid, (0.02, 2), (0.05, 110), "xy")
    analytical = ws.result("kappos2016/analytical", **{"class": name})
    panel.line(analytical["pga_g"], 100 * analytical["loss"], "Analytical", "grey")
    for curve_set, label, tone in (("hybrid", "Hybrid, weighted", 0), ("hybrid_single_1", "Hybrid, single point", 1)):
        own = ws.result("kappos2016/primary", set=curve_set, **{"class": name})
        panel.line(own["pga_g"], 100 * own["loss"], label, tone)
    points = ws.result("kappos2016/observed_losses", used="yes", **{"class": name})
    return panel.points(points["pga_g"], 100 * points["loss"], "Observed", buildings=points["buildings"], legend=False)


def curves_of(ws: Workspace, name: str, curve_set: str) -> pd.DataFrame:
    return ws.result("kappos2016/fragility", set=curve_set, **{"class": name})


def figure_5(ws: Workspace) -> Chart:
    high, thresholds = loss_axes(ws, "RC3.1HL"), 100 * ws.raw("kappos2016/loss_thresholds")["loss"]
    high.xlim = (0.01, 2)
    high.points(curves_of(ws, "RC3.1HL", "published")["median"], thresholds, "Medians of Table 3", marker="x")
    return Chart([high, loss_axes(ws, "RC3.1ML")], stamp=OURS)


def hybrid_panel(ws: Workspace, name: str, title: str) -> Panel:
    curves = curves_of(ws, name, "hybrid")
    return add_curves(
        fragility_panel(title, "PGA", GRID, tuple(curves.iloc[0][["valid_low", "valid_high"]])), curves, GRID
    )


def figure_6(ws: Workspace) -> Chart:
    titles = {"RC3.1ML": "RC3.1ML, low code", "RC3.1MH": "RC3.1MH, high code", "RC3.1HL": "RC3.1HL, with Table 3"}
    panels = [hybrid_panel(ws, name, title) for name, title in titles.items()]
    add_curves(panels[-1], curves_of(ws, "RC3.1HL", "published"), GRID, "--").key({"Ours": "-", "Table 3": "--"})
    return Chart(panels, columns=3, stamp=OURS)


def figure_7(ws: Workspace) -> Chart:
    panel = add_curves(
        hybrid_panel(ws, "RC3.1LL", "Its curves"), curves_of(ws, "RC3.1LL", "hybrid_single_1"), GRID, "--"
    )
    quoted = ws.printed("kappos2016", "text").loc["P(DS5) of RC3.1LL at 0.5 g (%)", "value"]
    panel.points([0.5], [quoted / 100], "Printed D5, single point", marker="x").key({"Single-point curves": "--"})
    return Chart([loss_axes(ws, "RC3.1LL"), panel], stamp=OURS)


def figure_8(ws: Workspace) -> Chart:
    spectra = relative_spectra(ws).loc[:3]
    to_spv = spectra.index.to_numpy() * 100 * G_M_S2 / (2 * np.pi)
    panel = Panel("Pseudo-velocity at a PGA of 1 g", "Period (s)", "Spv (cm/s)", xlim=(0, 3), ylim=(0, None))
    panel.band(
        spectra.index,
        to_spv * spectra.quantile(0.16, axis=1),
        to_spv * spectra.quantile(0.84, axis=1),
        "Our records, 16-84 %",
    )
    panel.line(spectra.index, to_spv * spectra.mean(axis=1), "Our records, mean")
    for tone, name in enumerate(["eak2000_a", "eak2000_b", "ec8_b", "turkey2007_z4"]):
        shape = ws.keyed("methods/code_spectra").loc[name]
        factor = extra_table_spectrum_factors(ws).loc[name, "c"]
        panel.line(
            spectra.index,
            to_spv * code_spectrum(spectra.index, shape),
            f"{shape['citation']}: c = {factor:.2f}",
            tone,
            "--",
        )
    quoted = ws.facts("kappos2016")["grevena_c"]
    panel.line(
        spectra.index,
        to_spv * spectra.mean(axis=1) / quoted,
        f"Our mean / {quoted:g}, the printed c of Grevena",
        5,
        ":",
    )
    return Chart([panel], panel_height_in=3.4, stamp="Stand-in: code spectra for the site spectra")
