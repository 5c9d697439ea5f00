"""The cost factors of a study."""

import numpy as np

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
            note(f"No `cost_factors` are given, so grades of the scale {scale} are priced with the built-in set {given}.")
        if given not in usable and (fitting := [name for name in usable if name.startswith(f"{given}_") and len(ws.cost_factors(name)) >= top_grade]):
            given = min(fitting, key=lambda name: len(ws.cost_factors(name)))
        if given not in usable:
            raise InputError(f"cost_factors: give a list with a factor for each grade from D1, or one of these sets: {', '.join(usable)}.")
        factors = ws.cost_factors(given)
    if len(factors) < top_grade:
        raise InputError(f"cost_factors: there are {len(factors)}, but the grades go up to D{top_grade}. Give one for each grade from D1.")
    return factors
