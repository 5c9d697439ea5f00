"""The damage scales in raw/methods."""

import pandas as pd

from trotos.formats.values import grade_key
from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import to_ems98


def scale_labels(scales: pd.DataFrame, name: str) -> dict[str, tuple[int, int]]:
    """Every label and alias of a scale, with the grades that it covers."""
    return {
        grade_key(label): (row.grade_low, row.grade_high)
        for row in scales[scales["scale"] == name].itertuples()
        for label in [row.label, *filter(None, row.aliases.split(";"))]
    }


def top_grades(ws: Workspace) -> dict[str, int]:
    return ws.raw("methods/damage_scales").groupby("grades")["grade_high"].max().to_dict()


def in_ems98(ws: Workspace, observations: pd.DataFrame) -> pd.DataFrame:
    return to_ems98(observations, ws.raw("methods/damage_scales"))
