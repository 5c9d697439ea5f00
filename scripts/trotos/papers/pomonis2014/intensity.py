"""Section 4: the intensity of each event."""

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import drop_small_samples
from trotos.stages.intensity import assign_intensities


def run(ws: Workspace) -> None:
    observations = drop_small_samples(ws.result("pomonis2014/observations"), ws.setting("surveys.min_buildings"))
    letters = observations["class"].str.partition("-")[0].map(ws.keyed("pomonis2014/families")["vulnerability_class"])
    assign_intensities(ws, observations.assign(vulnerability_class=letters))
