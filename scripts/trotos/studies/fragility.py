"""All of a study's curves in one table, and the set that its losses use."""

import re

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.units import unit_factor
from trotos.formats.workspace import Workspace
from trotos.methods.curves import crossings, curve_table
from trotos.methods.resampling import DRAW_COLUMNS, add_bands
from trotos.studies.inputs import note, open_table

REQUIRED = {
    "class": "text",
    "grade": "text",
    "measure": "text",
    "model": "normal/lognormal",
    "median": "positive?",
    "dispersion": "positive?",
}
OPTIONAL = {
    "median_low": "number?",
    "median_high": "number?",
    "valid_low": "amount?",
    "valid_high": "amount?",
    "scale": "text?",
    "set": "text?",
    "status": "text?",
    "unit": "text?",
}


def read_curves(ws: Workspace, about: dict) -> pd.DataFrame:
    table = open_table(ws, about, [*REQUIRED, *OPTIONAL])
    if table.find("set") and len(names := table.text("set").unique()) > 1:
        if about.get("set") not in list(names):
            raise InputError(
                f"{table.name}: it holds several sets. Write fragility: "
                f"{{file: ..., set: ...}} with one of: {', '.join(names)}."
            )
        table = table.rows(table.text("set") == about["set"])
    curves = table.typed(REQUIRED | {name: kind for name, kind in OPTIONAL.items() if table.find(name)})
    curves["grade"] = pd.to_numeric(curves["grade"].str.extract(r"(?i)^(?:ds?)? ?([1-9])(?:[.,]0*)?$")[0])
    table.refuse(curves["grade"].isna(), "grade", "write a grade from 1 to 9")
    table.refuse(curves.duplicated(["class", "grade"]), "grade", "this class has the grade twice. Keep one")
    curves["measure"] = curves["measure"].str.upper().replace("AVGSA", "AvgSA")
    table.refuse(
        [not re.fullmatch(r"EMS|MMI|PGA|PGV|SD|AvgSA|SA\([\d.]+\)", name) for name in curves["measure"]],
        "measure",
        "write EMS, MMI, PGA, PGV, SA(T) or SD",
    )
    table.refuse(curves["measure"] != curves["measure"].iloc[0], "measure", "all curves must be in one measure")
    table.refuse(
        curves["model"] != curves.groupby("class")["model"].transform("first"),
        "model",
        "the curves of a class must share one model",
    )
    table.refuse(
        curves["median"].notna() & curves["dispersion"].isna(), "dispersion", "a curve needs a dispersion. Fill it in"
    )
    if "unit" in curves:
        factors = curves["unit"].map(lambda unit: unit_factor(unit, curves["measure"].iloc[0], table.name))
        amounts = [name for name in curves if name.startswith(("median", "valid"))]
        curves[amounts] = curves[amounts].mul(factors, axis=0)
        curves["dispersion"] *= factors.where(curves["model"] == "normal", 1)
    if curves["measure"].iloc[0].startswith(("PGA", "SA")) and curves["median"].median() > 10:
        table.refuse(curves["median"] > 10, "median", "accelerations must be in g. Convert them")
    stated = (
        curves["status"].where(curves["status"] != "") if "status" in curves else pd.Series(None, curves.index, object)
    )
    status = np.where(curves["median"].notna(), "ok", stated.fillna("not_given"))
    return curve_table(curves, grade=curves["grade"].astype(int), set="given", status=status)


def run(ws: Workspace) -> None:
    sets, draws, choice = [], pd.DataFrame(columns=DRAW_COLUMNS), ws.setting("study.fragility")
    if ws.has("results/parts/fitted.csv"):
        parts = [
            ws.result(name.removeprefix("results/").removesuffix(".csv")) for name in ws.inputs("results/parts/draws_")
        ]
        draws, fitted = pd.concat(parts).sort_values(DRAW_COLUMNS[:3]), ws.result("parts/fitted")
        own = fitted["set"] == "fitted"
        sets += [
            add_bands(fitted[own], ws.result("parts/cells"), draws, ws.setting("bootstrap.replicates")),
            fitted[~own],
        ]
    if ws.has("results/parts/hybrid.csv"):
        sets.append(ws.result("parts/hybrid"))
    if "file" in choice:
        sets.append(read_curves(ws, choice))
    offered = ws.result(f"{choice['paper']}/fragility") if "paper" in choice else pd.concat(sets)
    name = "given" if "file" in choice else choice["set"]
    chosen = offered[offered["set"] == name]
    if chosen.empty:
        raise InputError(
            f"fragility: there is no set '{name}' in {choice.get('paper', 'this study')}. "
            f"It has: {', '.join(offered['set'].unique())}."
        )
    if "paper" in choice:
        chosen = chosen.assign(set=f"{choice['paper']}:{name}")
        sets.append(chosen)
    for row in crossings(chosen).query("largest_excess > 0.001").itertuples(index=False):
        note(
            f"Class '{row[0]}': the curve of D{row[2]} lies above that of D{row[1]} by "
            f"up to {100 * row[4]:.1f} points; there the lower grade is lifted to it."
        )
    ws.write("fragility", pd.concat(sets))
    ws.write("parts/chosen", chosen)
    ws.write("parts/draws", draws)
