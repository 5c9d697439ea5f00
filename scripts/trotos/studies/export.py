"""The curves in use, for OpenQuake."""

import numpy as np
import pandas as pd

from trotos.formats.nrml import consequence_table, fragility_xml, identifiers, vulnerability_xml
from trotos.formats.workspace import Workspace
from trotos.studies.costs import class_factors, curves_in_use


def run(ws: Workspace) -> None:
    curves = curves_in_use(ws)
    factors = class_factors(ws, curves)
    names, top_grade = identifiers(list(factors)), max(map(len, factors.values()))
    # Every function needs the same states, so a shorter scale gets top states that nothing reaches.
    factors = {name: np.pad(own, (0, top_grade - len(own)), "edge") for name, own in factors.items()}
    curves = curves[curves["grade"] <= top_grade]
    ws.write_text("openquake/fragility.xml", fragility_xml(curves, names, top_grade))
    ws.write_text("openquake/vulnerability.xml", vulnerability_xml(curves, names, factors))
    ws.write("openquake/consequences", consequence_table(names, factors))
    ws.write("openquake/taxonomy_mapping", pd.DataFrame({"taxonomy": list(names), "risk_id": list(names.values())}))
