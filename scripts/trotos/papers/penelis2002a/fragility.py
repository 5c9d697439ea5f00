"""Section 5: exponential curves and the beta model, and an ordinal fit beside them."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.curves import curve_table
from trotos.methods.fitting import beta_as_curves, fit_exponential, fit_likelihood, fit_vulnerability_index
from trotos.papers.penelis2002a.matrices import CLASSES, exceeded
from trotos.stages.bands import with_bands
from trotos.stages.scales import top_grades


def run(ws: Workspace) -> None:
    facts = ws.facts("penelis2002a")
    degrees = [facts["thessaloniki_intensity"], facts["aegion_intensity"]]
    rows = [
        (name, grade, *fit_exponential(degrees, shares))
        for name in CLASSES
        for grade, shares in exceeded(ws, name)[1:].iterrows()
    ]
    ws.write("penelis2002a/exponential", pd.DataFrame(rows, columns=["class", "grade", "a", "b", "status"]))

    observed = ws.result("penelis2002a/observations")
    ours = observed["place"].map(ws.result("penelis2002a/intensity").set_index("place")["intensity"])
    samples = {"fitted": observed, "fitted_assigned": observed.assign(shaking=ours).dropna(subset="shaking")}
    indices = []
    for material, published in ws.keyed("penelis2002a/materials")["index"].items():
        indices.append((material, "published", published))
        for name, sample in samples.items():
            own = sample[sample["class"].str.startswith(material)]
            indices.append(
                (material, name, fit_vulnerability_index(own, facts["beta_t"], ws.setting("intensity.ductility")))
            )
    ws.write("penelis2002a/beta_index", pd.DataFrame(indices, columns=["class", "set", "index"]))
    sets = [fit_likelihood(sample, top_grades(ws)).assign(set=name) for name, sample in samples.items()]
    sets[0] = with_bands(ws, sets[0], observed)
    shared = {"measure": "EMS", "scale": "ems98", "valid_low": degrees[0], "valid_high": degrees[1]}
    for material, name, index in indices:
        curves = beta_as_curves(index, facts["beta_t"], ws.setting("intensity.ductility"))
        sets.append(curve_table(curves, set=name.replace("fitted", "fitted_beta"), **{"class": material}, **shared))
    ws.write("penelis2002a/fragility", pd.concat(sets))
