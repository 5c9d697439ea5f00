"""The damage matrices that the later stages of both Penelis papers start from."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import cumulate

EVENTS = {"Thessaloniki": "second", "Aegion": "aegion"}
CLASSES = ["Stone 1", "Stone 2", "Brick 1", "Brick 2"]


def matrix(ws: Workspace, reading: str) -> pd.DataFrame:
    """Fractions of buildings, grades down and classes across."""
    return ws.result("penelis2002a/interpretations", reading=reading).pivot_table("share", "grade", "class", sort=False)


def exceeded(ws: Workspace, name: str) -> pd.DataFrame:
    """P(D >= grade) of a class, grades down and events across."""
    return pd.DataFrame({event: cumulate(matrix(ws, reading)[name]) for event, reading in EVENTS.items()})
