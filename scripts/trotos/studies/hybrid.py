"""Hybrid curves from a study's own surveys, with our analysis or with a loss curve from any other program."""

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.workspace import Workspace
from trotos.methods.calibration import observed_losses
from trotos.methods.hybrid import spectrum_factor
from trotos.methods.motions import code_spectrum
from trotos.stages.calibration import dispersions, fragility_of, scaled_losses
from trotos.stages.motions import code_shape
from trotos.stages.rc_classes import rc_classes
from trotos.stages.scales import top_grades
from trotos.studies.costs import cost_factors
from trotos.studies.inputs import convert, note, open_table

LEVELS = 12


def own_analysis(ws: Workspace, options: dict) -> tuple[pd.DataFrame, pd.DataFrame, pd.Series]:
    columns = {"class": "text", "pga_g": "amount", "loss": "fraction"}
    rows = open_table(ws, options["analytical"], list(columns)).typed(columns, ["class", "pga_g"])
    analytical = rows[rows["pga_g"] > 0].pivot(index="pga_g", columns="class", values="loss")
    if analytical.empty:
        raise InputError(f"{options['analytical']}: it has no PGA above zero. Add the loss curve.")
    classes = pd.DataFrame(
        {"family": analytical.columns, "height": "low", "code": "low", "pilotis": "no"}, analytical.columns
    )
    return analytical, classes, pd.Series(options["dispersion"], analytical.columns)


def observed_points(ws: Workspace, mapping: dict[str, str], classes: pd.DataFrame) -> pd.DataFrame:
    cells = ws.result("parts/cells")
    for surveyed, analysed in mapping.items():
        if surveyed not in set(cells["class"]) or analysed not in classes.index:
            raise InputError(
                f"hybrid.mapping, '{surveyed}': "
                f"map a surveyed class ({', '.join(cells['class'].unique())}) "
                f"to an analysed one ({', '.join(classes.index)})."
            )
    names = cells["class"].map(mapping).fillna(cells["class"]) if mapping else cells["class"]
    if not names.isin(classes.index).any():
        raise InputError(
            "hybrid: no surveyed class with known shaking is among the analysed ones. Match them under `mapping`."
        )
    if unused := sorted(set(names) - set(classes.index)):
        note(f"Surveyed classes that match no analysed class do not calibrate it: {', '.join(unused)}.")
    cells = cells.assign(**{"class": names})[names.isin(classes.index)]
    cells["pga_g"] = convert(ws, cells["shaking"].to_numpy(float), cells["measure"].iloc[0], "PGA", "The surveys")
    if cells["pga_g"].nunique() > LEVELS:  # a point needs tens of buildings to carry any weight
        bins = [cells["class"], pd.cut(np.log(cells["pga_g"]), LEVELS, labels=False)]
        cells["pga_g"] = (cells["pga_g"] * cells["buildings"]).groupby(bins).transform("sum") / cells[
            "buildings"
        ].groupby(bins).transform("sum")
    scale = cells["scale"].iloc[0]
    return observed_losses(
        cells, cost_factors(ws, scale, top_grades(ws)[scale]), ws.setting("hybrid.zero_cost_loss"), ["class", "pga_g"]
    )


def run(ws: Workspace) -> None:
    options = ws.setting("study.hybrid")
    if "analytical" in options:
        analytical, classes, spread = own_analysis(ws, options)
    else:
        classes = rc_classes(ws)
        analytical, spread = (
            ws.result("analytical").pivot(index="pga_g", columns="class", values="loss"),
            dispersions(ws, classes),
        )
    points = observed_points(ws, {str(key): str(value) for key, value in options.get("mapping", {}).items()}, classes)
    if borrowing := sorted(set(classes.index) - set(points["class"])):
        note(f"These classes have no survey and borrow the ratio of the nearest that has: {', '.join(borrowing)}.")
    reading = options.get("calibration", "weighted").removeprefix("single_")
    losses = scaled_losses(ws, analytical, points, classes, int(reading) if reading.isdigit() else 0)
    curves, factor = fragility_of(ws, losses, spread, points, "hybrid"), options.get("site_spectrum", 1)
    if isinstance(factor, str):
        spectra = ws.result("spectra").pivot(index="period_s", columns="record", values="sa_g")
        mean = (spectra / spectra.iloc[0]).mean(axis=1)
        factor = spectrum_factor(mean.index, mean, code_spectrum(mean.index, code_shape(ws, factor)))
    if factor != 1:
        note(f"The hybrid medians are multiplied by the spectrum factor c = {factor:.3f}.")
    curves[["median", "valid_low", "valid_high"]] *= factor
    ws.write("parts/hybrid", curves)
    ws.write("observed_losses", points)
    primary = pd.concat(
        {"hybrid": losses.stack(), "analytical": analytical.stack().dropna()}, names=["set", "pga_g", "class"]
    )
    ws.write("primary", primary.rename("loss").reset_index())
