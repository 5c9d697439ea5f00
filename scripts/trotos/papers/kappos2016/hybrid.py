"""Our analyses calibrated to Thessaloniki, the four surveys and Athens, beside the published curves."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.calibration import observed_losses
from trotos.methods.curves import curve_table
from trotos.methods.harmonisation import pool_surveys
from trotos.methods.relations import find_relation
from trotos.stages.calibration import dispersions, fragility_of, scaled_losses
from trotos.stages.published import by_curve
from trotos.stages.rc_classes import rc_classes


def observed_points(ws: Workspace, athens_stock: str) -> pd.DataFrame:
    """Losses of the low-code classes. Thessaloniki is the one printed mean, taken at full weight."""
    surveys = pool_surveys(
        [ws.result("pomonis2014/samples"), ws.result("eleftheriadou2014/completed", assumption=athens_stock)]
    )
    surveys["class"] = surveys["class"].map(ws.keyed("kappos2016/survey_classes")["class"])
    points = observed_losses(
        surveys.dropna(subset="class"),
        ws.cost_factors("pomonis2014_rc"),
        ws.setting("hybrid.zero_cost_loss"),
        ["class", "survey", "shaking"],
    )
    facts, column = ws.facts("kappos2016"), ws.keyed("kappos2016/table_1")["VII"]
    points.loc[len(points)] = [
        "RC3.1ML",
        "thessaloniki1978",
        facts["thessaloniki_intensity"],
        column.index.to_numpy() @ column / 1e4,
        facts["full_weight_buildings"],
    ]
    relation = find_relation(ws.raw("methods/relations"), ws.setting("hybrid.relation"))
    return points.assign(
        pga_g=relation.motion(points["shaking"]),
        used=np.where(relation.covers(points["shaking"]), "yes", "beyond the relation"),
    )


def run(ws: Workspace) -> None:
    classes, analysis = rc_classes(ws), ws.result("kappos2016/analytical")
    analytical = analysis.pivot(index="pga_g", columns="class")
    spread, assumed = dispersions(ws, classes), ws.setting("hybrid.athens_stock")
    everything = observed_points(ws, assumed)
    ws.write("kappos2016/observed_losses", everything)
    points = everything[everything["used"] == "yes"]
    single = points[(points["shaking"] - ws.facts("kappos2016")["thessaloniki_intensity"]).abs() <= 0.25]
    other_stock = observed_points(ws, "uniform" if assumed == "fitted" else "fitted").query("used == 'yes'")
    variants: dict[str, tuple] = {
        "hybrid": ("loss", points, 0, 0),
        "hybrid_without_athens": ("loss", points[points["survey"] != "athens1999"], 0, 0),
        **{f"hybrid_single_{reading}": ("loss", single, reading, 0) for reading in (1, 2, 3)},
        "hybrid_early_costs": ("loss_early_costs", points, 0, 0),
        "hybrid_late_costs": ("loss_late_costs", points, 0, 0),
        "hybrid_other_athens_stock": ("loss", other_stock, 0, 0),
        "hybrid_low_floor": ("loss", points, 0, 0, ws.setting("hybrid.floor_per_g") / 10),
        "hybrid_slow_fade": ("loss", points, 0, ws.setting("hybrid.fade") ** 2),
    }
    losses = {
        name: scaled_losses(ws, analytical[column][classes.index], own, classes, *how)
        for name, (column, own, *how) in variants.items()
    }
    primary = pd.concat(
        {name: losses[name].stack() for name in ("hybrid", "hybrid_single_1")}, names=["set", "pga_g", "class"]
    )
    ws.write("kappos2016/primary", primary.rename("loss").reset_index())
    sets = [fragility_of(ws, own, spread, variants[name][1], name) for name, own in losses.items()]
    for suffix in ("", "_early_costs", "_late_costs"):
        sets.append(
            fragility_of(ws, analytical[f"loss{suffix}"][classes.index], spread, analysis, f"analytical{suffix}")
        )
    printed = by_curve(ws.printed("kappos2016", "table_3"))
    relation = find_relation(ws.raw("methods/relations"), "koliopoulos1998_pga")
    valid = dict(zip(["valid_low", "valid_high"], relation.motion(relation.valid), strict=True))
    published = curve_table(
        printed,
        median=printed["median_g"],
        dispersion=printed["beta"],
        measure="PGA",
        set="published",
        scale="kappos2016",
        **valid,
    )
    ws.write("kappos2016/fragility", pd.concat([published, *sets]))
