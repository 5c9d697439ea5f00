"""Tables 1-3 and the results in the text."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.capacity import damage_thresholds
from trotos.methods.loss import depreciated_value
from trotos.stages.published import curve_labels


def table_1(ws: Workspace) -> pd.DataFrame:
    matrix = ws.keyed("kappos2016/table_1")
    table = matrix.rename(index="{:g} %".format).rename_axis("central damage ratio")
    table.loc["Mean damage ratio"] = matrix.index.to_numpy() @ matrix / 100
    return table


def table_2(ws: Workspace) -> pd.DataFrame:
    scheme, capacity = ws.keyed("methods/displacement_limits").loc["kappos2016"], ws.keyed("penelis2002b/table_2")
    table = ws.keyed("kappos2016/table_2").assign(span_fraction=scheme["span_fraction"].to_numpy())
    table[[f"{storeys}-storey (mm)" for storeys in capacity.index]] = damage_thresholds(
        capacity["yield_mm"], capacity["ultimate_mm"], scheme
    ).T
    return table


def table_3(ws: Workspace) -> pd.DataFrame:
    curves = curve_labels(ws.result("kappos2016/fragility"))
    printed, ours, single = (curves[curves["set"] == name] for name in ("published", "hybrid", "hybrid_single_1"))
    table = ours.reindex(printed.index)[["median", "dispersion"]].set_axis(["median_g", "beta"], axis=1)
    return table.assign(
        **{"ratio": table["median_g"] / printed["median"], "ratio, single point": single["median"] / printed["median"]}
    )


def text(ws: Workspace) -> dict[str, float]:
    facts = ws.facts("kappos2016")
    life_years, exponent = facts["design_life_years"], facts["depreciation_exponent"]
    ceiling = ws.raw("kappos2016/cost_weights")[["frame", "infill"]].sum(axis=1).max()
    return {
        "Annual depreciation (%)": 100 * (1 - float(depreciated_value(life_years - 1, life_years, exponent))),
        "Highest cost of repair (%)": 100 * ceiling,
        "Remaining life at which repair pays (years)": life_years * ceiling ** (1 / exponent),
        "Central ratio of DS1 (%)": 100 * ws.keyed("kappos2016/loss_thresholds").loc[2, "loss"] / 2,
        "Observed loss at VII (%)": table_1(ws).loc["Mean damage ratio", "VII"],
        "PGA at a loss of 30 %, Figure 5 (g)": ws.result(
            "kappos2016/fragility", set="published", grade=4, **{"class": "RC3.1HL"}
        )["median"].item(),
        "RC classes": facts[["structural_systems", "heights", "code_levels"]].prod(),
    }
