"""The exhibits of a study's losses."""

import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.workspace import Workspace
from trotos.stages.charts import SHARE, grade_tones


def by_class(ws: Workspace, name: str, extra: list[str]) -> pd.DataFrame:
    table = ws.result(name).set_index("class")
    table["loss (% of value)"] = 100 * table["loss"] / table["value"]
    table["loss from outside the valid range (%)"] = 100 * table["outside"] / table["loss"]
    table = table[
        ["buildings", "value", "loss", *extra, "loss (% of value)", "loss from outside the valid range (%)", "bound"]
    ]
    return table.dropna(axis=1, how="all")


def table_scenario(ws: Workspace) -> pd.DataFrame:
    return by_class(ws, "loss_by_class", ["loss_low", "loss_high"])


def table_damage(ws: Workspace) -> pd.DataFrame:
    table = ws.result("loss_by_class").set_index("class")
    return table.filter(regex=r"^D\d").join(table.filter(regex="collapses|bound")).round(1).dropna(axis=1, how="all")


def figure_damage(ws: Workspace) -> Chart:
    counts = ws.result("loss_by_class").set_index("class").filter(regex=r"^D\d").iloc[:-1].head(40)
    panel = Panel("", SHARE, "", xlim=(0, 100)).bars(
        100 * counts.div(counts.sum(axis=1), axis=0), grade_tones(counts), stacked=True, sideways=True
    )
    return Chart([panel], panel_height_in=0.9 + 0.22 * len(counts))


def table_annual(ws: Workspace) -> pd.DataFrame:
    return by_class(ws, "annual_by_class", [])


def table_retrofit(ws: Workspace) -> pd.DataFrame:
    return ws.result("retrofit").set_index("class")
