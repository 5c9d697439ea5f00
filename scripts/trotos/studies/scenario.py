"""Damage and loss of a study's stock in one earthquake."""

import math
import zlib

import numpy as np
import pandas as pd
from scipy.special import ndtri

from trotos.formats.workspace import Workspace
from trotos.methods.loss import missing_grades
from trotos.methods.risk import INTERVAL, scenario_class, uncertain_curves
from trotos.studies.inputs import convert, note, open_shaking
from trotos.studies.maps import write_map
from trotos.studies.portfolio import Portfolio

CURVE_DRAWS = 200
LIMITS = ["loss_low", "loss_high", "collapses_low", "collapses_high"]


def damage_and_loss(
    portfolio: Portfolio, used: np.ndarray, shaking: np.ndarray, draws: pd.DataFrame, seed: int
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Results by asset and by class of curves. `shaking` has a row for each of the `used` sites."""
    draws = draws if portfolio.curves["set"].iloc[0] == "fitted" else draws[:0]
    banded = len(draws) or portfolio.curves[["median_low", "median_high"]].notna().any(axis=None)
    realisations = shaking.shape[1] * (math.ceil(CURVE_DRAWS / shaking.shape[1]) if banded else 1)
    if realisations == 1:
        note("There is one field and the curves have no bands, so the scenario has no intervals.")
    amounts = portfolio.assets[["value", "buildings"]].to_numpy(float)
    grades = [f"D{grade}" for grade in range(max(map(len, portfolio.factors.values())) + 1)]
    counts, sums, totals, classes = (
        np.zeros((len(amounts), len(grades))),
        np.zeros((len(amounts), 6)),
        np.zeros((realisations, 2)),
        [],
    )
    for held in portfolio.holdings():
        own = amounts[held.rows] * held.weights[:, None]
        random = np.random.default_rng([seed, 3, zlib.crc32(held.name.encode())])
        scores = random.permutation(ndtri((np.arange(realisations) + 0.5) / realisations))
        uncertain = uncertain_curves(held.curves, draws[draws["class"] == held.name], scores, len(held.factors))
        stock = held.spread.T @ own
        result = scenario_class(
            held.curves, held.factors, shaking[np.searchsorted(used, held.sites)], stock, realisations, uncertain
        )
        ratios = np.c_[result.shares[:, 1:] @ held.factors, result.shares[:, -1], result.limits]
        if len(held.factors) in missing_grades(held.curves, len(held.factors)):
            ratios[:, [1, 4, 5]], result.totals[:, 1] = np.nan, np.nan  # unknown, which is not the same as none
        counts[held.rows, : len(held.factors) + 1] += own[:, 1:] * (held.spread @ result.shares)
        sums[held.rows] += own[:, [0, 1, 0, 0, 1, 1]] * (held.spread @ ratios)
        totals += result.totals
        row = portfolio.about(held, stock[:, 0] @ ratios[:, 0], stock[:, 0] @ result.outside) | dict(
            zip(grades, stock[:, 1] @ result.shares, strict=False)
        )
        classes.append(
            row
            | {"collapses": stock[:, 1] @ ratios[:, 1]}
            | dict(zip(LIMITS, np.quantile(result.totals, INTERVAL, axis=0).T.ravel(), strict=True))
        )
    losses = portfolio.assets[["site", "class", "buildings", "value"]].reset_index(drop=True)
    losses[[*grades, "loss", "collapses", *LIMITS]] = np.c_[counts, sums]
    losses["shaking"] = portfolio.placing[:, used] @ shaking.mean(axis=1)
    summary = pd.DataFrame(classes)
    total = {
        **summary.sum(numeric_only=True, min_count=1),
        "collapses": summary["collapses"].sum(skipna=False),
        "class": "All",
        "bound": "lower" if summary["bound"].any() else "",
    }
    summary.loc[len(summary)] = total | dict(zip(LIMITS, np.quantile(totals, INTERVAL, axis=0).T.ravel(), strict=True))
    if realisations == 1:
        losses[LIMITS], summary[LIMITS] = np.nan, np.nan
    return losses, summary


def run(ws: Workspace) -> None:
    about = ws.setting("study.scenario")
    sites = open_shaking(ws, about)
    portfolio, draws = Portfolio(ws, sites, about), ws.result("parts/draws")
    used = np.unique(portfolio.placing.indices)
    shaking = convert(ws, sites.values[used], about["measure"], portfolio.curves["measure"].iloc[0], about["file"])
    losses, summary = damage_and_loss(portfolio, used, shaking, draws, ws.setting("seed"))
    ws.write("losses", losses)
    ws.write("loss_by_class", summary)
    ws.write("scenario_left_out", portfolio.left_out.table())
    write_map(ws, portfolio, sites, losses, "loss", "losses")
