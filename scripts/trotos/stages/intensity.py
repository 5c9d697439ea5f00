"""The intensity stage."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.intensity import class_intensities, place_intensities
from trotos.stages.scales import in_ems98


def assign_intensities(ws: Workspace, observations: pd.DataFrame) -> pd.DataFrame:
    """Write the intensity of each place from the observations that have a `vulnerability_class`."""
    by_class = class_intensities(
        in_ems98(ws, observations.dropna(subset="vulnerability_class")),
        ws.keyed("methods/vulnerability_classes")["index"].to_dict(),
        ws.raw("methods/ems98_statements"),
        ws.setting("intensity.quantities"),
        ws.setting("intensity.ductility"),
    )
    ws.write(f"{ws.folder}class_intensity", by_class)
    by_place = place_intensities(by_class)
    ws.write(f"{ws.folder}intensity", by_place)
    return by_place
