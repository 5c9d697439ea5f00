"""Intensity for the surveys that have no shaking of their own."""

import pandas as pd

from trotos.errors import InputError
from trotos.formats.values import fold
from trotos.formats.workspace import Workspace
from trotos.stages.intensity import assign_intensities
from trotos.studies.inputs import convert, note


def run(ws: Workspace) -> None:
    observations = ws.result("parts/unshaken")
    letters, assigned = pd.Series(None, observations.index, object), pd.Series(False, observations.index)
    for survey in ws.setting("study.surveys"):
        own = observations["survey"] == survey.get("name", survey["file"])
        assigned |= own & ("assign_intensity" in survey)
        spelled = {fold(name): name for name in observations["class"][own].unique()}
        for name, letter in survey.get("assign_intensity", {}).items():
            if fold(str(name)) not in spelled:
                raise InputError(
                    f"{survey['file']}: `assign_intensity` names the class '{name}'. "
                    f"Its classes are: {', '.join(spelled.values())}."
                )
            letters[own & (observations["class"] == spelled[fold(str(name))])] = letter
    # One town can be hit by several earthquakes, each with an intensity of its own.
    several = observations["event"].where(assigned).groupby(observations["place"]).transform("nunique") > 1
    places = observations["place"].where(~several, observations["place"] + " (" + observations["event"] + ")")
    found = assign_intensities(ws, observations.assign(vulnerability_class=letters, place=places)).set_index("place")[
        "intensity"
    ]
    degrees = places[assigned].map(found).to_numpy(float)
    observations.loc[assigned, "shaking"] = convert(
        ws, degrees, "EMS", observations["measure"].iloc[0], "The assigned intensity"
    )
    note(
        "Intensity was assigned from the damage itself, so curves fitted on it are circular: "
        "they cannot confirm the classes that were assumed."
    )
    if len(unknown := places[assigned & observations["shaking"].isna()].unique()):
        note(
            f"{len(unknown)} places get no intensity and stay out of the fit, since their "
            f"assigned classes are absent or show no damage: {', '.join(unknown[:10])}."
        )
    ws.write("observations", observations)
