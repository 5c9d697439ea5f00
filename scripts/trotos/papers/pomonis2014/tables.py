"""Tables 4-9 and 11-15. The others are inputs."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import select_classes
from trotos.stages.published import curve_labels


def counts(ws: Workspace, table: str) -> pd.DataFrame:
    """Buildings by class and grade."""
    own = ws.result("pomonis2014/observations", table=table)
    merged = ("-" + own["grade_high"].astype(str)).where(own["grade_high"] > own["grade_low"], "")
    own["grade"] = "D" + own["grade_low"].astype(str) + merged
    return own.pivot_table("buildings", "class", "grade", "sum", sort=False)


def with_total(ws: Workspace, table: str) -> pd.DataFrame:
    transcribed, sums = ws.keyed(f"pomonis2014/{table}"), counts(ws, table).sum()
    transcribed.loc["Total"] = pd.Series({"buildings": sums.sum(), **(100 * sums / sums.sum())})
    return transcribed


def table_4(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_4")


def table_5(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_5")


def table_6(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_6")


def table_7(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_7")


def table_8(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_8")


def table_9(ws: Workspace) -> pd.DataFrame:
    return with_total(ws, "table_9")


def table_11(ws: Workspace) -> pd.DataFrame:
    return ws.result("pomonis2014/intensity").set_index("place").join(ws.keyed("pomonis2014/table_11"))


def table_12(ws: Workspace) -> pd.DataFrame:
    selection = select_classes(ws.result("pomonis2014/samples"), ws.setting("surveys.min_buildings"), 3)
    selection = selection.rename(columns={"intensities": "published intensities", "selected": "three or more"})
    return ws.keyed("pomonis2014/table_12").drop(columns="sigma").join(selection.drop(columns="in large samples"))


def refits(ws: Workspace, classes: list[str]) -> pd.DataFrame:
    curves = curve_labels(ws.result("pomonis2014/fragility"))
    published, fitted, assigned = (curves[curves["set"] == name] for name in ("published", "fitted", "fitted_assigned"))
    fitted = fitted[fitted["class"].isin(classes)]
    table = pd.DataFrame(
        {"sigma": fitted["class"].map(ws.keyed("pomonis2014/table_12")["sigma"]), "mu": fitted["median"]}
    )
    table["mu, our intensities (circular)"] = assigned["median"]
    table["sigma/mu"] = published["dispersion"] / published["median"]
    return table.assign(status=fitted["status"])


def table_13(ws: Workspace) -> pd.DataFrame:
    return refits(ws, ["LBAM-L", "LBSM-L", "MIXS-L"])


def table_14(ws: Workspace) -> pd.DataFrame:
    return refits(ws, ["RC1-L", "RC2-L", "RC2-LP", "RC3-L", "RC4-L"])


def table_15(ws: Workspace) -> pd.DataFrame:
    return refits(ws, ["RC2-M", "RC2-MP"])
