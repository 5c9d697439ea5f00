"""Mean damage ratio curves of the published, hybrid and analytical sets."""

import numpy as np

from trotos.formats.workspace import Workspace
from trotos.methods.loss import loss_curves
from trotos.stages.costs import default_cost_factors


def run(ws: Workspace) -> None:
    curves = ws.result("kappos2016/fragility").query("set in ['published', 'hybrid', 'analytical']")
    ws.write("kappos2016/damage_ratio", loss_curves(curves, default_cost_factors(ws), np.linspace(0.025, 1, 40)))
