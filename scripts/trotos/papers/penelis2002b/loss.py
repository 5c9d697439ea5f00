"""Mean damage ratio curves of every set."""

import numpy as np

from trotos.formats.workspace import Workspace
from trotos.stages.costs import write_loss_curves


def run(ws: Workspace) -> None:
    write_loss_curves(ws, np.geomspace(0.2, 100, 55))
