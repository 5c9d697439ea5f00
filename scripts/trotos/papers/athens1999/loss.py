"""Table 8 of Eleftheriadou et al. (2014), as each set of curves predicts it."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.curves import exceedance, grade_probabilities
from trotos.methods.harmonisation import cumulate
from trotos.methods.relations import find_relation

TAGS = ["light", "moderate", "extensive", "collapse"]


def class_mix(ws: Workspace, paper: str) -> pd.Series:
    """For each surveyed type that a paper has curves for, the shares of that paper's classes in it."""
    rules = ws.raw("athens1999/classes").query("paper == @paper")
    stock = ws.result("eleftheriadou2014/exposure").rename(columns={"class": "type"}).merge(rules, on="type")
    buildings = (
        stock[stock["floors"].between(stock["floors_from"], stock["floors_to"])]
        .groupby(["survey_type", "class"])["buildings"]
        .sum()
    )
    return buildings / buildings.groupby("survey_type").transform("sum")


def tag_shares(ws: Workspace, curves: pd.DataFrame, intensity: np.ndarray) -> np.ndarray:
    """P(tag) of one class at each intensity."""
    in_pga = curves["measure"].iloc[0] == "PGA"
    shaking = (
        find_relation(ws.raw("methods/relations"), ws.setting("hybrid.relation")).motion(intensity)
        if in_pga
        else intensity
    )
    ordered = cumulate(grade_probabilities(exceedance(curves, shaking, 5)).T).T
    return grade_probabilities(
        ordered[:, ws.keyed("athens1999/tags").loc[curves["scale"].iloc[0], TAGS].to_numpy(int)]
    )[:, 1:]


def run(ws: Workspace) -> None:
    survey, regions = ws.result("eleftheriadou2014/completed"), ws.result("eleftheriadou2014/regions")
    survey["band"] = np.floor(survey["shaking"])
    stock = survey.groupby(["assumption", "class", "band", "place"], as_index=False)["buildings"].sum()
    in_band = pd.get_dummies(regions["band"]).mul(regions["buildings"], axis=0)
    in_band, tables = in_band / in_band.sum(), []
    for paper, name in ws.keyed("athens1999/sets").index:
        curves = ws.result(f"{paper}/fragility", set=name)
        for surveyed, mix in class_mix(ws, paper).groupby("survey_type"):
            shares = sum(
                weight * tag_shares(ws, curves[curves["class"] == own], regions["intensity"].to_numpy())
                for (_, own), weight in mix.items()
            )
            by_band = (
                pd.DataFrame(in_band.T.to_numpy() @ shares, in_band.columns, range(1, 5))
                .rename_axis(index="band", columns="grade")
                .stack()
            )
            cells = stock[stock["class"] == surveyed].merge(by_band.rename("share").reset_index())
            tables.append(cells.assign(set=f"{paper}:{name}", predicted=cells["share"] * cells["buildings"]))
    observed = survey.rename(columns={"grade_low": "grade", "buildings": "observed"})[
        ["assumption", "class", "place", "grade", "observed"]
    ]
    table = pd.concat(tables).merge(observed)
    unit = ws.result("eleftheriadou2014/unit_costs", study="both")
    table["eur_per_building"] = (unit["rounded_m2"] * unit["rounded_eur_m2"]).to_numpy()[
        np.minimum(table["grade"], 3) - 1
    ]
    ws.write(
        "athens1999/prediction", table.assign(material=np.where(table["class"].str.startswith("RC"), "RC", "masonry"))
    )
