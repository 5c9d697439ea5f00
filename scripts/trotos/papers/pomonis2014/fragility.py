"""Section 5: the published curves, and refits on the paper's intensities and on those assigned here."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.curves import curve_table
from trotos.methods.fitting import fit_least_squares, fit_likelihood
from trotos.stages.bands import with_bands
from trotos.stages.published import by_curve
from trotos.stages.scales import top_grades

VALID = {"valid_low": 6, "valid_high": 9}


def run(ws: Workspace) -> None:
    sigma, tops = ws.keyed("pomonis2014/table_12")["sigma"], top_grades(ws)
    scales = {"table_13": "ems98", "table_14": "eppo+", "table_15": "eppo+"}
    printed = pd.concat(
        by_curve(ws.printed("pomonis2014", table)).assign(scale=scale) for table, scale in scales.items()
    )
    printed = printed.dropna(subset="mu")
    sets = [
        curve_table(
            printed,
            median=printed["mu"],
            dispersion=printed["class"].map(sigma),
            measure="EMS",
            set="published",
            **VALID,
        )
    ]
    for suffix in ("", "_assigned"):
        observations = ws.result(f"pomonis2014/samples{suffix}")
        sets.append(fit_least_squares(observations, tops, sigma).assign(set=f"fitted{suffix}"))
        ordinal = fit_likelihood(observations, tops).assign(set=f"fitted_ml{suffix}")
        sets.append(ordinal if suffix else with_bands(ws, ordinal, observations))
    ws.write("pomonis2014/fragility", pd.concat(sets))
