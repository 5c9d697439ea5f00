"""Section 4: the intensity of each event, and the samples that the fits use."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import drop_small_samples
from trotos.methods.intensity import shift_to_zone
from trotos.stages.intensity import assign_intensities

CURVES_ZONE = 2


def at_intensities(ws: Workspace, intensities: pd.Series) -> pd.DataFrame:
    """The usable samples of the ten classes, at the intensity that they stand for in zone II."""
    samples = drop_small_samples(ws.result("pomonis2014/observations"), ws.setting("surveys.min_buildings"))
    samples = samples[samples["class"].isin(ws.raw("pomonis2014/table_12")["class"])]
    designed = samples["class"].str.partition("-")[0].map(ws.keyed("pomonis2014/families")["designed_to_code"]) == "yes"
    zone = samples["table"].map(ws.keyed("pomonis2014/surveys")["code_zone"]).where(designed, CURVES_ZONE)
    shaking = shift_to_zone(samples["place"].map(intensities), zone, CURVES_ZONE, ws.setting("intensity.zone_shift"))
    return samples.assign(shaking=shaking).dropna(subset="shaking")


def run(ws: Workspace) -> None:
    observations = drop_small_samples(ws.result("pomonis2014/observations"), ws.setting("surveys.min_buildings"))
    letters = observations["class"].str.partition("-")[0].map(ws.keyed("pomonis2014/families")["vulnerability_class"])
    assigned = assign_intensities(ws, observations.assign(vulnerability_class=letters))
    ws.write("pomonis2014/samples_assigned", at_intensities(ws, assigned.set_index("place")["intensity"]))
    ws.begin(at_intensities)
    ws.write("pomonis2014/samples", at_intensities(ws, ws.printed("pomonis2014", "table_11")["intensity"]))
