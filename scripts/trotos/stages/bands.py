"""Bands and held-out scores for ordinal fits."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.resampling import DRAW_COLUMNS, add_bands, binned_cells, bootstrap, held_out_scores


def fitted_classes(curves: pd.DataFrame, cells: pd.DataFrame) -> list[tuple[str, pd.DataFrame]]:
    return list(cells[cells["class"].isin(curves.dropna(subset="median")["class"])].groupby("class"))


def draws_of(ws: Workspace, curves: pd.DataFrame, cells: pd.DataFrame, part: int = 0, parts: int = 1) -> pd.DataFrame:
    replicates = range(part, ws.setting("bootstrap.replicates"), parts)
    draws = [bootstrap(own, replicates, ws.setting("seed")) for _, own in fitted_classes(curves, cells)]
    return pd.concat(draws) if draws else pd.DataFrame(columns=DRAW_COLUMNS)


def scores_of(curves: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    rows = [{"class": name, **held_out_scores(own)} for name, own in fitted_classes(curves, cells)]
    return pd.DataFrame(rows, columns=["class", "left_out", "folds", "folds_with_a_fit", "score", "reference", "skill"])


def with_bands(ws: Workspace, curves: pd.DataFrame, observations: pd.DataFrame) -> pd.DataFrame:
    """Bands and scores in one job, for surveys as small as the papers'."""
    cells = binned_cells(observations)
    ws.write(f"{ws.folder}scores", scores_of(curves, cells))
    return add_bands(curves, cells, draws_of(ws, curves, cells), ws.setting("bootstrap.replicates"))
