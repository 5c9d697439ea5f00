"""Mean damage ratio curves of the beta model, published and refitted, and of the ordinal fits."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.loss import loss_curves, mean_damage_ratio
from trotos.methods.macroseismic import beta_exceedance, expected_grade


def run(ws: Workspace) -> None:
    grid, factors = np.linspace(5, 10, 51), ws.cost_factors("penelis2002a")
    tables = [
        loss_curves(
            ws.result("penelis2002a/fragility").query("set in ['fitted', 'fitted_assigned']"), {"ems98": factors}, grid
        )
    ]
    for material, name, index in ws.result("penelis2002a/beta_index").to_numpy():
        curves = beta_exceedance(
            expected_grade(grid, index, ws.setting("intensity.ductility")), ws.facts("penelis2002a")["beta_t"]
        )
        tables.append(
            pd.DataFrame(
                {"set": name, "class": material, "shaking": grid, "damage_ratio": mean_damage_ratio(curves, factors)}
            )
        )
    ws.write("penelis2002a/damage_ratio", pd.concat(tables))
