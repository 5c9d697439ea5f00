"""Average annual loss of a study's stock, and what strengthening it would save."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.shaking import COORDINATES, read_hazard_curves
from trotos.formats.workspace import Workspace
from trotos.methods.loss import depreciated_value, missing_grades
from trotos.methods.risk import annual_ratio, occurrence_rates, present_value
from trotos.studies.costs import class_factors
from trotos.studies.inputs import convert, open_table
from trotos.studies.maps import write_map
from trotos.studies.portfolio import Portfolio


def retrofits(
    ws: Workspace, portfolio: Portfolio, values: dict, shaking: np.ndarray, occurrences: np.ndarray
) -> pd.DataFrame:
    """Options ranked by benefit over cost. The depreciated ratio values the building by Kappos (2016), equation 5."""
    about, facts, rows = ws.setting("study.retrofit"), ws.facts("kappos2016"), []
    life_years = about.get("design_life_years", facts["design_life_years"])
    worth = min(float(depreciated_value(about["remaining_years"], life_years, facts["depreciation_exponent"])), 1)
    for option in about["options"]:
        names = [str(option["class"]), str(option["to"])]
        if names[0] not in values or names[1] not in portfolio.with_curves:
            raise InputError(
                f"retrofit, {names[0]} to {names[1]}: `class` must be in the stock "
                f"({', '.join(values)}) and `to` must have curves ({', '.join(portfolio.with_curves)})."
            )
        sites, value = values[names[0]]
        priced = class_factors(ws, portfolio.curves[portfolio.curves["class"].isin(names)])
        pairs = [(portfolio.curves[portfolio.curves["class"] == name], priced[name]) for name in names]
        before, after = (value @ annual_ratio(*pair, shaking, occurrences[sites])[0] for pair in pairs)
        benefit, cost = (
            float(present_value(before - after, about["discount_rate"], about["remaining_years"])),
            option["cost"] * value.sum(),
        )
        incomplete = " and ".join(
            name for name, (curves, factors) in zip(names, pairs, strict=True) if missing_grades(curves, len(factors))
        )
        rows.append(
            {
                "class": names[0],
                "to": names[1],
                "value": value.sum(),
                "annual_loss_before": before,
                "annual_loss_after": after,
                "benefit": benefit,
                "cost": cost,
                "benefit_cost_ratio": benefit / cost,
                "break_even_cost": benefit / value.sum(),
                "depreciated_ratio": worth * benefit / cost,
                "caution": f"{incomplete} lack curves" if incomplete else "",
            }
        )
    return pd.DataFrame(rows).sort_values("benefit_cost_ratio", ascending=False, kind="stable")


def run(ws: Workspace) -> None:
    about = ws.setting("study.hazard")
    sites = read_hazard_curves(
        open_table(ws, about, ["site", *COORDINATES["lon"], *COORDINATES["lat"]], keep_all=True), about
    )
    portfolio = Portfolio(ws, sites, about)
    shaking, occurrences = occurrence_rates(np.asarray(sites.levels), sites.values)
    shaking = convert(ws, shaking, about["measure"], portfolio.curves["measure"].iloc[0], about["file"])
    value, annual, classes, values = portfolio.assets["value"].to_numpy(float), np.zeros(len(portfolio.assets)), [], {}
    for held in portfolio.holdings():
        own = value[held.rows] * held.weights
        ratio, outside = annual_ratio(held.curves, held.factors, shaking, occurrences[held.sites])
        annual[held.rows] += own * (held.spread @ ratio)
        at_sites = held.spread.T @ own
        values[held.name] = (held.sites, at_sites)
        classes.append(portfolio.about(held, at_sites @ ratio, at_sites @ outside))
    losses = portfolio.assets[["site", "class", "buildings", "value"]].reset_index(drop=True).assign(annual_loss=annual)
    summary = pd.DataFrame(classes)
    summary.loc[len(summary)] = {
        **summary.sum(numeric_only=True, min_count=1),
        "class": "All",
        "bound": "lower" if summary["bound"].any() else "",
    }
    ws.write("annual", losses)
    ws.write("annual_by_class", summary)
    ws.write("annual_left_out", portfolio.left_out.table())
    write_map(ws, portfolio, sites, losses, "annual_loss", "annual")
    if ws.setting("study.retrofit"):
        ws.write("retrofit", retrofits(ws, portfolio, values, shaking, occurrences))
