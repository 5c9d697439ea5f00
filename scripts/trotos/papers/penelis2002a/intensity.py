"""Section 4.4: the intensities that the damage implies, with stone in class B and brick in class C."""

from trotos.formats.workspace import Workspace
from trotos.methods.harmonisation import drop_small_samples
from trotos.stages.intensity import assign_intensities


def run(ws: Workspace) -> None:
    observations = drop_small_samples(ws.result("penelis2002a/observations"), ws.setting("surveys.min_buildings"))
    letters = observations["class"].str.partition()[0].map(ws.keyed("penelis2002a/materials")["vulnerability_class"])
    assign_intensities(ws, observations.assign(vulnerability_class=letters))
