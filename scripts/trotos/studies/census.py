"""Completes a survey of damaged buildings with the undamaged ones of a census."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.values import fold
from trotos.formats.workspace import Workspace
from trotos.methods.counts import undamaged_from_census
from trotos.studies.inputs import LeftOut, note, open_table, totals_rows


def undamaged_rows(
    ws: Workspace, about: dict, cells: pd.DataFrame, unusable: pd.DataFrame, left_out: LeftOut
) -> pd.DataFrame:
    """The buildings that were not inspected, at the mean shaking of their place.

    `unusable` are the inspected buildings that the survey left out; they are not undamaged, so they stay out.
    """
    columns = about.get("columns", {})
    table = open_table(ws, about, ["class", "place", "buildings", *columns.values()])
    names = {key: table.choose(columns, key, required=key != "place") for key in ("place", "class", "buildings")}
    table = left_out.drop(table, totals_rows(table, [names["place"], names["class"]]), "a total")
    if cells["event"].nunique() > 1 or (not names["place"] and cells["place"].nunique() > 1):
        raise InputError(
            f"{table.name}: a census completes one event, place by place. Add a column `place`, or use `where`."
        )
    census = pd.DataFrame(
        {"place": cells["place"].iloc[0], "buildings": table.numbers(names["buildings"], "count")}, table.cells.index
    )
    for key in ("place", "class"):
        if names[key]:
            labels = table.column(names[key], "text")
            census[key] = labels.map(fold).map({fold(label): label for label in cells[key].unique()}).fillna(labels)
    table.refuse(census.duplicated(["place", "class"]), names["class"], "this class comes twice at its place. Keep one")
    table.refuse(
        ~census["place"].isin(cells["place"]),
        names["place"],
        "the survey has no such place, so its shaking is unknown. Add the place to the survey with a count of 0",
    )
    inspected = pd.concat([cells, unusable]).groupby(["place", "class"])["buildings"].sum().rename("inspected")
    both = census.join(inspected, on=["place", "class"], how="outer").fillna(0)
    both["buildings"] = [
        undamaged_from_census(int(n), int(seen), f"{table.name}, class '{name}' in '{place}'")
        for place, name, n, seen in both[["place", "class", "buildings", "inspected"]].to_numpy()
    ]
    note(
        f"{table.name}: {both['buildings'].sum():,} buildings that were not "
        "inspected are assumed undamaged, at the mean shaking of their place."
    )
    weights = np.maximum(cells["buildings"], 1e-9)
    shaking = (cells["shaking"] * weights).groupby(cells["place"]).sum(min_count=1) / weights.groupby(
        cells["place"]
    ).sum()
    shared = cells.iloc[0][["survey", "event", "measure", "scale"]]
    return both.drop(columns="inspected").assign(
        grade_low=0, grade_high=0, shaking=both["place"].map(shaking).round(10), **shared
    )
