"""Built-in cost factors, and the loss curves that they give."""

import numpy as np

from trotos.formats.workspace import Workspace
from trotos.methods.loss import loss_curves


def default_cost_factors(ws: Workspace) -> dict[str, np.ndarray]:
    """For each scale, the first set that the table of cost factors lists for it."""
    first = ws.raw("methods/cost_factors").groupby("scale")["set"].first()
    return {scale: ws.cost_factors(name) for scale, name in first.items()}


def write_loss_curves(ws: Workspace, shaking: np.ndarray) -> None:
    ws.write(
        f"{ws.folder}damage_ratio", loss_curves(ws.result(f"{ws.folder}fragility"), default_cost_factors(ws), shaking)
    )
