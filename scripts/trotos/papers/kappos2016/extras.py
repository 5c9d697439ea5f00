"""Exhibits of ours on the re-implemented hybrid method."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.hybrid import spectrum_factor
from trotos.methods.motions import code_spectrum
from trotos.stages.rc_classes import rc_classes


def medians(ws: Workspace, curve_set: str) -> pd.DataFrame:
    """Median PGA (g), classes down and grades across."""
    curves = ws.result("kappos2016/fragility", set=curve_set)
    return curves.pivot(index="class", columns="grade", values="median").loc[curves["class"].unique()].add_prefix("D")


def relative_spectra(ws: Workspace) -> pd.DataFrame:
    """Sa / PGA, periods down and records across."""
    spectra = ws.result("kappos2016/spectra").pivot(index="period_s", columns="record", values="sa_g")
    return spectra / spectra.iloc[0]


def extra_table_observed(ws: Workspace) -> pd.DataFrame:
    table = ws.result("kappos2016/observed_losses").sort_values(["class", "shaking"]).set_index("class")
    analytical = ws.result("kappos2016/analytical").pivot(index="pga_g", columns="class", values="loss")
    table["observed loss (%)"] = 100 * table.pop("loss")
    table["analytical loss (%)"] = [
        100 * np.interp(pga_g, analytical.index, analytical[name]) for name, pga_g in table["pga_g"].items()
    ]
    return table.rename(columns={"shaking": "intensity"})


def extra_table_classes(ws: Workspace) -> pd.DataFrame:
    beta = ws.result("kappos2016/fragility", set="hybrid").groupby("class")["dispersion"].max().rename("beta")
    return medians(ws, "hybrid").join([beta, ws.result("kappos2016/models").set_index("class")])


def extra_table_ratios(ws: Workspace) -> pd.DataFrame:
    printed, rows = medians(ws, "published"), {}
    for curve_set in ("hybrid", "hybrid_single_1", "analytical"):
        ratios = (medians(ws, curve_set) / printed).stack().dropna()
        rows[curve_set] = {
            "medians reached": len(ratios),
            "lowest": ratios.min(),
            "median": ratios.median(),
            "highest": ratios.max(),
        }
    return pd.DataFrame(rows).T.rename_axis("set")


def extra_table_sensitivity(ws: Workspace) -> pd.DataFrame:
    rows = {}
    for curve_set in ws.result("kappos2016/fragility")["set"].unique():
        if "_" in curve_set:
            ratios = medians(ws, curve_set) / medians(ws, curve_set.partition("_")[0])
            rows[curve_set] = {
                **ratios.median(),
                "lowest": ratios.min(axis=None),
                "highest": ratios.max(axis=None),
                "not reached": ratios.isna().sum().sum(),
            }
    return pd.DataFrame(rows).T.rename_axis("variant")


def extra_table_code_levels(ws: Workspace) -> pd.DataFrame:
    """Cases in which the next code level has a lower median, and where the reversal arises."""
    hybrid, analytical, rows = medians(ws, "hybrid"), medians(ws, "analytical"), []
    for _, family in rc_classes(ws).groupby("family", sort=False):
        for older, newer in zip(family.index, family.index[1:], strict=False):
            ratios, raw = hybrid.loc[newer] / hybrid.loc[older], analytical.loc[newer] / analytical.loc[older]
            for grade in ratios.index[ratios < 1.005]:
                if raw[grade] < 1.03:
                    cause = "no stronger in the analysis either"
                elif grade == "D1":
                    cause = "both are elastic here, and share the assumed least loss"
                else:
                    cause = "stronger in the analysis; the ratio taken from the low-code class hides it"
                rows.append((newer, older, grade, ratios[grade], raw[grade], cause))
    return pd.DataFrame(
        rows, columns=["class", "against", "grade", "hybrid ratio", "analytical ratio", "cause"]
    ).set_index("class")


def extra_table_spectrum_factors(ws: Workspace) -> pd.DataFrame:
    mean = relative_spectra(ws).mean(axis=1)
    shapes = ws.keyed("methods/code_spectra")
    return shapes[["citation"]].assign(
        c=[spectrum_factor(mean.index, mean, code_spectrum(mean.index, shape)) for _, shape in shapes.iterrows()]
    )


def extra_table_records(ws: Workspace) -> pd.DataFrame:
    return (
        ws.result("kappos2016/records")
        .set_index("record")
        .join(relative_spectra(ws).loc[[0.2, 1.0]].T.rename(columns="Sa / PGA at {} s".format))
    )
