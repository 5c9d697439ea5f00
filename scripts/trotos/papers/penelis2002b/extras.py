"""Exhibits of ours that show the stages at work on this paper's data."""

import pandas as pd

from trotos.formats.chart import Chart
from trotos.formats.workspace import Workspace
from trotos.methods.curves import crossings
from trotos.stages.charts import loss_panel


def extra_table_crossings(ws: Workspace) -> pd.DataFrame:
    table = crossings(ws.result("penelis2002b/fragility", set="published"))
    table = table[table["largest_excess"] > 1e-4].rename(columns={"shaking": "cross at Sd (mm)"})
    return table.assign(**{"largest excess (points)": 100 * table.pop("largest_excess")}).set_index("class")


def extra_table_analytical(ws: Workspace) -> pd.DataFrame:
    table = ws.result("penelis2002b/matrices", set="hybrid").pivot_table(
        ["analytical", "hybrid"], ["class", "sd_mm"], "grade"
    )
    return (100 * table).round(1).set_axis([f"{kind} D{grade}" for kind, grade in table.columns], axis=1)


def extra_figure_loss(ws: Workspace) -> Chart:
    panel = loss_panel(
        "Masonry in spectral displacement",
        "SD",
        ws.result("penelis2002b/damage_ratio"),
        {"published": "-", "hybrid": "--"},
    )
    panel.log = "x"
    return Chart([panel.key({"Published": "-", "Ours": "--"})])
