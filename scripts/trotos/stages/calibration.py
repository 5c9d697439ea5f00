"""The hybrid stage for RC classes."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.workspace import Workspace
from trotos.methods.calibration import curves_from_losses, refine, single_point_ratios, weighted_ratios
from trotos.methods.hybrid import total_dispersion


def dispersions(ws: Workspace, classes: pd.DataFrame) -> pd.Series:
    demand, states = (
        ws.result(f"{ws.folder}models").set_index("class")["demand_dispersion"],
        ws.facts("kappos2016")["beta_damage_state"],
    )
    return pd.Series(
        {
            name: total_dispersion(states, capacity, demand[name])
            for name, capacity in classes["capacity_dispersion"].items()
        }
    )


def scaled_losses(
    ws: Workspace,
    analytical: pd.DataFrame,
    points: pd.DataFrame,
    classes: pd.DataFrame,
    reading: int = 0,
    fade: float = 0,
    floor_per_g: float = 0,
) -> pd.DataFrame:
    """Hybrid loss curves: weighted over all points, or by reading 1-3 from the largest sample of each class.

    A curve is never allowed to fall, though the surveys behind it may.
    """
    facts, curves = ws.facts("kappos2016"), refine(analytical, points, floor_per_g or ws.setting("hybrid.floor_per_g"))
    limits = (facts["zero_weight_buildings"], facts["full_weight_buildings"])
    if reading:
        points = (
            points[points["buildings"] >= limits[1]]
            .sort_values("buildings", kind="stable")
            .drop_duplicates("class", keep="last")
        )
    if points.empty:
        raise InputError(
            "No surveyed class can calibrate the analysis; "
            f"a single point needs {limits[1]:g} buildings. Check the class mapping."
        )
    if reading:
        return (curves * single_point_ratios(curves, points, classes, reading)).clip(upper=1)
    return (
        (curves * weighted_ratios(curves, points, classes, limits, fade or ws.setting("hybrid.fade")))
        .clip(upper=1)
        .cummax()
    )


def fragility_of(
    ws: Workspace, losses: pd.DataFrame, spread: pd.Series, points: pd.DataFrame, name: str
) -> pd.DataFrame:
    """The curves are called valid over the PGAs that were observed."""
    curves = curves_from_losses(losses, ws.raw("kappos2016/loss_thresholds")["loss"].to_numpy(), spread)
    return curves.assign(set=name, valid_low=np.min(points["pga_g"]), valid_high=np.max(points["pga_g"]))
