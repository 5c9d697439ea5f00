"""Tables 2-8 and the results in the text."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import mean_grade, split_top_level
from trotos.papers.penelis2002a.matrices import CLASSES, EVENTS, exceeded, matrix


def in_per_cent(fractions: pd.DataFrame) -> pd.DataFrame:
    return (100 * fractions).set_axis(pd.Index([f"D{grade}" for grade in range(6)], name="grade"))


def with_mean(fractions: pd.DataFrame) -> pd.DataFrame:
    table = in_per_cent(fractions)
    table.loc["MDF"] = fractions.apply(mean_grade)
    return table


def table_2(ws: Workspace) -> pd.DataFrame:
    return with_mean(matrix(ws, "cost"))


def table_3(ws: Workspace) -> pd.DataFrame:
    return with_mean(matrix(ws, "first"))


def table_4(ws: Workspace) -> pd.DataFrame:
    return with_mean(matrix(ws, "second"))


def table_5(ws: Workspace) -> pd.DataFrame:
    return with_mean(matrix(ws, "third"))


def aegion(ws: Workspace) -> pd.DataFrame:
    """The paper combines storeys by the plain mean of their columns, whatever the samples."""
    fractions = matrix(ws, "aegion")
    for material in ("Stone", "Brick"):
        fractions[f"{material} 1-2"] = fractions[[f"{material} 1", f"{material} 2"]].mean(axis=1)
    return fractions


def table_6(ws: Workspace) -> pd.DataFrame:
    return with_mean(aegion(ws))


def table_7(ws: Workspace) -> pd.DataFrame:
    means = pd.DataFrame({event: matrix(ws, reading)[CLASSES].apply(mean_grade) for event, reading in EVENTS.items()})
    return pd.concat([means.T, ws.keyed("penelis2002a/table_7")]).rename_axis("event")


def against_italy(ws: Workspace, table: str, material: str) -> pd.DataFrame:
    fractions = ws.keyed(f"penelis2002a/{table}").reset_index(drop=True) / 100
    fractions["Thessaloniki"] = matrix(ws, "second")[f"{material} 1-3"]
    fractions["Aegion"] = split_top_level(aegion(ws)[f"{material} 1-2"], ws.facts("penelis2002a")["aegion_d4_share"])
    return with_mean(fractions)


def table_8a(ws: Workspace) -> pd.DataFrame:
    return against_italy(ws, "table_8a", "Stone")


def table_8b(ws: Workspace) -> pd.DataFrame:
    return against_italy(ws, "table_8b", "Brick")


def table_8(ws: Workspace) -> pd.DataFrame:
    return in_per_cent(pd.concat([exceeded(ws, name).add_prefix(f"{name} ") for name in CLASSES], axis=1))


def text(ws: Workspace) -> dict[str, float]:
    facts = ws.facts("penelis2002a")
    masonry = ws.result("penelis2002a/observations", place="Thessaloniki")["buildings"].sum()
    numbers = {
        "Thessaloniki masonry buildings": masonry,
        "Thessaloniki masonry share (%)": 100 * masonry / facts["thessaloniki_buildings"],
        "Aegion masonry share (%)": 100 * facts["aegion_masonry"] / facts["aegion_buildings"],
        "Aegion brick buildings": ws.keyed("penelis2002a/aegion_samples")["buildings"].filter(like="Brick").sum(),
        "Classes whose damage does not rise with intensity": sum(
            (exceeded(ws, name)[1:].diff(axis=1) < 0).any(axis=None) for name in CLASSES
        ),
    }
    for name, fractions in matrix(ws, "aegion").items():
        split = 100 * split_top_level(fractions, facts["aegion_d4_share"])
        numbers |= {f"Aegion {name} D{grade} by the 70/30 split (%)": split[grade] for grade in (4, 5)}
    means = (table_8a(ws).loc["MDF"] + table_8b(ws).loc["MDF"]) / 2
    for event, label in (("Thessaloniki", ", 6 to 7"), ("Aegion", "")):
        numbers[f"{event} on the Italian matrices{label}"] = np.interp(means[event], means.iloc[:3], [6, 7, 8])
    return numbers
