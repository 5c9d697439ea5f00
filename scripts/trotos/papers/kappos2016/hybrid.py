"""The published curves."""

from trotos.formats.workspace import Workspace
from trotos.methods.curves import curve_table
from trotos.stages.published import by_curve


def run(ws: Workspace) -> None:
    printed = by_curve(ws.printed("kappos2016", "table_3"))
    ws.write(
        "kappos2016/fragility",
        curve_table(
            printed,
            median=printed["median_g"],
            dispersion=printed["beta"],
            measure="PGA",
            set="published",
            scale="kappos2016",
            valid_low=0,
            valid_high=0.8,
        ),
    )
