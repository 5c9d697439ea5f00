"""Curves fitted to a study's observations."""

import pandas as pd

from trotos.errors import InputError
from trotos.formats.workspace import Workspace
from trotos.methods.curves import INTENSITY_MEASURES, curve_table
from trotos.methods.fitting import beta_as_curves, describe, fit_least_squares, fit_likelihood, fit_vulnerability_index
from trotos.methods.resampling import binned_cells
from trotos.stages.bands import scores_of
from trotos.stages.scales import in_ems98, top_grades
from trotos.studies.inputs import note

FAR = 10
REASONS = {
    "always_exceeded": "no building is below it; a survey of damaged buildings only needs a `census`",
    "merged_grades": "the survey does not tell it from the grade below",
    "single_level": "all its buildings felt the same shaking",
    "empty_grade": "no building is in it",
}


def beta_curves(ws: Workspace, cells: pd.DataFrame, t: float) -> pd.DataFrame:
    if cells["measure"].iloc[0] not in INTENSITY_MEASURES:
        raise InputError("fit.beta: the beta model is a function of intensity. Give the shaking as EMS or MMI.")
    rows, ductility = [], ws.setting("intensity.ductility")
    for _, own in in_ems98(ws, cells).groupby("class"):
        index = fit_vulnerability_index(own, t, ductility)
        curves = (
            beta_as_curves(index, t, ductility)
            if pd.notna(index)
            else [{"grade": grade, "status": "not_converged"} for grade in range(1, 6)]
        )
        rows += [describe(own) | curve for curve in curves]
    return curve_table(rows, set="fitted_beta")


def run(ws: Workspace) -> None:
    everything, options, tops = ws.result("observations"), ws.setting("study.fit"), top_grades(ws)
    observations = everything[everything["shaking"].notna() & (everything["buildings"] > 0)]
    sets, cells = [fit_likelihood(everything, tops).assign(set="fitted")], observations
    if len(observations):
        cells = binned_cells(observations)
        if "least_squares" in options:
            sets.append(
                fit_least_squares(
                    cells, tops, dict.fromkeys(cells["class"], options["least_squares"]["dispersion"])
                ).assign(set="fitted_least_squares")
            )
        if "beta" in options:
            sets.append(beta_curves(ws, cells, options["beta"].get("t", 4)))
    for (name, status), own in sets[0][sets[0]["status"] != "ok"].groupby(["class", "status"]):
        note(
            f"Class '{name}' has no curve for {', '.join(f'D{grade}' for grade in own['grade'])}: "
            f"{status} ({REASONS.get(status, 'see the report')})."
        )
    ws.write("parts/fitted", pd.concat(sets))
    ws.write("parts/cells", cells)
    scores = scores_of(sets[0], cells)
    ws.write("scores", scores)
    for name in scores["class"][scores["skill"] <= 0]:
        note(
            f"Class '{name}': its curves predict unseen places no "
            "better than ignoring the shaking. Do not rely on them."
        )
    for curve in sets[0][sets[0]["median"] > FAR * sets[0]["valid_high"]].itertuples(index=False):
        note(
            f"Class '{curve[0]}': the median of D{curve.grade} is over "
            f"{FAR} times the strongest shaking observed, so it is a guess."
        )
    summary = everything.groupby(["survey", "class"]).agg(
        buildings=("buildings", "sum"),
        places=("place", "nunique"),
        lowest=("shaking", "min"),
        highest=("shaking", "max"),
    )
    ws.write("parts/surveys", summary.reset_index())
