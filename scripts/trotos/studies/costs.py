"""The cost factors of a study."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.workspace import Workspace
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


def priced_curves(ws: Workspace) -> tuple[pd.DataFrame, dict[str, np.ndarray]]:
    """The curves in use, less the classes that have none, and the cost factors of each class."""
    curves = ws.result("parts/chosen")
    curves = curves[curves.groupby("class")["median"].transform("count") > 0]
    if curves.empty:
        raise InputError("No class has a curve; the warnings above say why. Name other curves under `fragility`.")
    if isinstance(ws.setting("study.cost_factors"), list) and curves["scale"].nunique() > 1:
        note(
            "One list of cost factors prices grades of different scales "
            f"({', '.join(curves['scale'].unique())}), which do not mean the same damage."
        )
    factors: dict[str, np.ndarray] = {}
    for scale, own in curves.groupby("scale"):
        factors |= dict.fromkeys(own["class"], cost_factors(ws, scale, own.dropna(subset="median")["grade"].max()))
    return curves, factors
