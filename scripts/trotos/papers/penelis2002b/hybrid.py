"""Section 4.6: hybrid matrices from the two surveys, and lognormal curves through them."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.capacity import analytical_matrix, damage_thresholds, scale_from_anchors
from trotos.methods.curves import curve_table
from trotos.methods.fitting import fit_lognormal
from trotos.papers.penelis2002a.matrices import CLASSES, exceeded
from trotos.stages.published import by_curve


def hybrid_matrix(ws: Workspace, name: str, capacity: pd.DataFrame) -> pd.DataFrame:
    """The anchors' bins stand for the events' own displacements, and the others for their mid-points."""
    storeys = int(name[-1])
    upper_mm = np.sort(ws.keyed("penelis2002b/bins").loc[[storeys]].index.get_level_values("upper_mm"))
    at_mm, anchors = (upper_mm + np.r_[0, upper_mm[:-1]]) / 2, {}
    for event, shares in exceeded(ws, name).items():
        event_mm = ws.keyed("penelis2002b/table_6").loc[storeys, event]
        where = min(int(np.searchsorted(upper_mm, event_mm)), len(upper_mm) - 1)
        at_mm[where], anchors[where] = event_mm, shares.to_numpy()[1:5]
    scheme = ws.keyed("methods/displacement_limits").loc[ws.setting("masonry.scheme")]
    thresholds_mm = damage_thresholds(capacity["yield_mm"], capacity["ultimate_mm"], scheme)
    analytical = analytical_matrix(at_mm, thresholds_mm, ws.setting("masonry.threshold_dispersion"))
    cells = pd.MultiIndex.from_product([upper_mm, range(1, 5)], names=["upper_mm", "grade"]).to_frame(index=False)
    return cells.assign(
        sd_mm=np.repeat(at_mm, 4), analytical=analytical.ravel(), hybrid=scale_from_anchors(analytical, anchors).ravel()
    )


def capacities(ws: Workspace, name: str) -> dict[str, pd.DataFrame]:
    """The paper's mean capacity curve, and our own models of the class."""
    material, storeys = name.split()
    ours = ws.result("penelis2002b/capacity", material=material, storeys=int(storeys))
    return {"fitted": ws.keyed("penelis2002b/table_2").loc[[int(storeys)]], "hybrid": ours}


def run(ws: Workspace) -> None:
    matrices = pd.concat(
        hybrid_matrix(ws, name, capacity).assign(**{"class": name, "set": curve_set})
        for name in CLASSES
        for curve_set, capacity in capacities(ws, name).items()
    )
    ws.write("penelis2002b/matrices", matrices)
    fits = [
        (*key, *fit_lognormal(own["sd_mm"], own["hybrid"]), own["sd_mm"].min(), own["sd_mm"].max())
        for key, own in matrices.groupby(["set", "class", "grade"], sort=False)
    ]
    ours = pd.DataFrame(
        fits, columns=["set", "class", "grade", "median", "dispersion", "status", "valid_low", "valid_high"]
    )
    printed = by_curve(ws.printed("penelis2002b", "table_9"))
    printed = printed.assign(median=np.exp(printed["lambda"]), dispersion=printed["zeta"], set="published")
    printed = printed.merge(ours[["class", "valid_low", "valid_high"]].drop_duplicates("class"))
    ws.write("penelis2002b/fragility", curve_table(pd.concat([printed, ours]), measure="SD", scale="penelis2002b"))
