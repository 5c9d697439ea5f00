"""Section 5: the published curves, and refits on the paper's intensities and on those assigned here."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.curves import curve_table
from trotos.methods.fitting import fit_least_squares, fit_likelihood
from trotos.methods.harmonisation import drop_small_samples
from trotos.methods.intensity import shift_to_zone
from trotos.stages.published import by_curve
from trotos.stages.scales import top_grades

CURVES_ZONE = 2
VALID = {"valid_low": 6, "valid_high": 9}


def at_intensities(ws: Workspace, intensities: pd.Series) -> pd.DataFrame:
    """The usable samples of the ten classes, at the intensity that they stand for in zone II."""
    samples = drop_small_samples(ws.result("pomonis2014/observations"), ws.setting("surveys.min_buildings"))
    samples = samples[samples["class"].isin(ws.raw("pomonis2014/table_12")["class"])]
    designed = samples["class"].str.partition("-")[0].map(ws.keyed("pomonis2014/families")["designed_to_code"]) == "yes"
    zone = samples["table"].map(ws.keyed("pomonis2014/surveys")["code_zone"]).where(designed, CURVES_ZONE)
    shaking = shift_to_zone(samples["place"].map(intensities), zone, CURVES_ZONE, ws.setting("intensity.zone_shift"))
    return samples.assign(shaking=shaking).dropna(subset="shaking")


def run(ws: Workspace) -> None:
    sigma, tops = ws.keyed("pomonis2014/table_12")["sigma"], top_grades(ws)
    samples = at_intensities(ws, ws.printed("pomonis2014", "table_11")["intensity"])
    ws.write("pomonis2014/samples", samples)
    assigned = at_intensities(ws, ws.result("pomonis2014/intensity").set_index("place")["intensity"])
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
    for suffix, observations in (("", samples), ("_assigned", assigned)):
        sets.append(fit_least_squares(observations, tops, sigma).assign(set=f"fitted{suffix}"))
        sets.append(fit_likelihood(observations, tops).assign(set=f"fitted_ml{suffix}"))
    ws.write("pomonis2014/fragility", pd.concat(sets))
