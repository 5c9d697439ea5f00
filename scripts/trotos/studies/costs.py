"""The cost factors of a study."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.workspace import Workspace
from trotos.stages.costs import default_cost_factors
from trotos.studies.inputs import note


def cost_factors(ws: Workspace, scale: str, top_grade: int) -> np.ndarray:
    """The study's own list or named set; without either, the built-in set of the scale, and a warning that says so."""
    given, table = ws.setting("study.cost_factors"), ws.raw("methods/cost_factors")
    if isinstance(given, list):
        factors = np.array(given, float)
    else:
        usable = list(table["set"][table["scale"] == scale].unique()) or list(table["set"].unique())
        if given is None and scale in set(table["scale"]):
            given = usable[0]
            note(
                f"No `cost_factors` are given, so grades of the scale {scale} are priced with the built-in set {given}."
            )
        if len(family := [name for name in usable if name.startswith(f"{given}_")]) == 1:
            given = family[0]  # a paper with a set for each scale
        if given not in usable:
            raise InputError(
                "cost_factors: give a list with a factor for each grade "
                f"from D1, or one of these sets: {', '.join(usable)}."
            )
        factors = ws.cost_factors(given)
    if len(factors) < top_grade:
        raise InputError(
            f"cost_factors: there are {len(factors)}, but the grades "
            f"go up to D{top_grade}. Give one for each grade from D1."
        )
    return factors


def curves_in_use(ws: Workspace) -> pd.DataFrame:
    """The chosen set, less the classes that have no curve."""
    curves = ws.result("parts/chosen")
    curves = curves[curves.groupby("class")["median"].transform("count") > 0]
    if curves.empty:
        raise InputError("No class has a curve; the warnings above say why. Name other curves under `fragility`.")
    return curves


def class_factors(ws: Workspace, curves: pd.DataFrame) -> dict[str, np.ndarray]:
    """The cost factors of each class, as many as its scale has grades."""
    built_in = default_cost_factors(ws)
    if (curves["set"] == "hybrid").all() and len(curves):
        note(
            "The hybrid curves are priced with the factors of their own states (Kappos 2016), not those of the surveys."
        )
        return dict.fromkeys(curves["class"], built_in["kappos2016"])
    if isinstance(ws.setting("study.cost_factors"), list) and curves["scale"].nunique() > 1:
        scales = ", ".join(curves["scale"].unique())
        note(
            f"One list of cost factors prices grades of different scales ({scales}), which do not mean the same damage."
        )
    factors: dict[str, np.ndarray] = {}
    for scale, own in curves.groupby("scale"):
        given = cost_factors(ws, scale, own.dropna(subset="median")["grade"].max())
        factors |= dict.fromkeys(own["class"], given[: len(built_in.get(scale, given))])
    return factors
