"""Opening the files that a study names, and keeping account of the rows left out."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from trotos.errors import DataWarning, InputError
from trotos.formats.shaking import COORDINATES, SITE, Sites, is_xml, read_fields, read_shakemap, shaking_columns
from trotos.formats.tables import Table, read_table
from trotos.formats.values import fold
from trotos.formats.workspace import Workspace
from trotos.methods.curves import INTENSITY_MEASURES
from trotos.methods.relations import find_relation

TOTAL = r"(?i)(?:grand |sub)?(?:totals?|totale|sum|σύνολο|συνολο|σύνολα)\W*"
MAX_DISTANCE_KM = 10


def note(message: str) -> None:
    warnings.warn(message, DataWarning, stacklevel=2)


def open_table(ws: Workspace, about: dict | str, hints: Sequence[str], keep_all: bool = False) -> Table:
    """A table of the study. `hints` are the headers it may have; unless `keep_all`, other columns are not kept."""
    about = {"file": about} if isinstance(about, str) else about
    options = {key: about.get(key) for key in ("encoding", "sheet", "decimal")}
    return read_table(
        ws.path(f"study/{about['file']}"), about["file"], [], hints=hints, only=None if keep_all else hints, **options
    )


def open_shaking(ws: Workspace, about: dict) -> Sites:
    if is_xml(path := ws.path(f"study/{about['file']}")):
        return read_shakemap(path, about["file"], about["measure"])
    sites = (
        open_table(ws, about["sites"], [*SITE, *COORDINATES["lon"], *COORDINATES["lat"]]) if "sites" in about else None
    )
    return read_fields(open_table(ws, about, shaking_columns(about)), about, sites)


def convert(ws: Workspace, values: np.ndarray, given: str, wanted: str, where: str) -> np.ndarray:
    """Shaking in another measure, by the relation that the study names and no other way."""
    if given == wanted:
        return values
    named, relations = ws.setting("study.relation"), ws.raw("methods/relations")
    motions = {given, wanted} - set(INTENSITY_MEASURES)
    usable = (
        list(relations["name"][relations["measure"].isin(motions)])
        if len(motions) == 1
        else []
        if motions
        else ["mmi_as_ems"]
    )
    name = next((name for name in (named if isinstance(named, list) else [named]) if name in usable), None)
    if name is None:
        remedy = (
            f"Set `relation` to one of: {', '.join(usable)}"
            if usable
            else "No relation links them; give both in one measure"
        )
        raise InputError(f"{where}: its shaking is {given}, but {wanted} is needed. {remedy}.")
    if not motions:
        note(f"{where}: {given} is read as {wanted}, by the relation {name}.")
        return values
    relation = find_relation(relations, name)
    converted = relation.intensity(values) if given in motions else relation.motion(values)
    beyond = 100 * np.mean(~relation.covers(converted if given in motions else values))
    note(
        f"{where}: {given} is converted to {wanted} by the relation {name}; "
        f"{beyond:.0f} % of the values lie outside its range."
    )
    return converted


def one_spelling(labels: pd.Series, where: str) -> pd.Series:
    """Labels that differ only in case, accents or spacing become the commonest spelling."""
    spellings: dict[str, str] = {}
    changes = {
        label: kept
        for label in labels.value_counts().index
        if (kept := spellings.setdefault(fold(label), label)) != label
    }
    if not changes:
        return labels
    note(
        f"{where}: "
        + "; ".join(f"'{label}' is read as '{kept}'" for label, kept in list(changes.items())[:5])
        + f" ({len(changes)} in all)."
    )
    return labels.map(changes).fillna(labels)


class LeftOut:
    """Every row that a job does not use, with the reason."""

    def __init__(self) -> None:
        self.parts = [pd.DataFrame(columns=["file", "row", "reason"])]

    def add(self, file: str, rows: Any, reason: str) -> None:
        if len(rows):
            self.parts.append(pd.DataFrame({"file": file, "row": np.asarray(rows), "reason": reason}))
            note(
                f"{file}: {len(rows):,} row{'s' * (len(rows) > 1)} left "
                f"out, the first being row {np.asarray(rows)[0]}: {reason}."
            )

    def drop(self, table: Table, unwanted: Any, reason: str) -> Table:
        unwanted = np.asarray(unwanted, bool)
        self.add(table.name, table.cells.index[unwanted], reason)
        if unwanted.all():
            raise InputError(f"{table.name}: no row is left ({reason}). Check the file and its settings in the study.")
        return table.rows(~unwanted) if unwanted.any() else table

    def table(self) -> pd.DataFrame:
        return pd.concat(self.parts)


def totals_rows(table: Table, columns: Sequence[str | None]) -> np.ndarray:
    """Rows labelled as a total in one of these columns or in the first."""
    titles = [table.cells.columns[0], *filter(None, columns)]
    return np.any([table.text(title).str.fullmatch(TOTAL) for title in titles], axis=0)
