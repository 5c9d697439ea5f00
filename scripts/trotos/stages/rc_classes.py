"""The table of RC classes: the built-in one, or a study's own in the same columns."""

import pandas as pd

from trotos.errors import InputError
from trotos.formats.tables import read_table
from trotos.formats.workspace import Workspace


def rc_classes(ws: Workspace) -> pd.DataFrame:
    own, schema = ws.arguments.get("class_table"), ws.schema("methods/rc_classes")
    name = own or "raw/methods/rc_classes.csv"
    table = read_table(ws.path(name), name.removeprefix("study/"), list(schema["columns"]))
    classes = table.typed(schema["columns"], ["class"]).set_index("class")
    table.refuse(~classes["storeys"].between(1, 30), "storeys", "write 1 to 30 storeys")
    for column in ("frame_yield_drift", "wall_yield_drift"):
        table.refuse(~classes[column].between(1e-4, 0.04), column, "write the drift as a fraction, from 0.0001 to 0.04")
    wanted = ws.arguments.get("classes") or list(classes.index)
    if unknown := [name for name in wanted if name not in classes.index]:
        raise InputError(f"{name}: it has no class '{unknown[0]}'. Its classes are: {', '.join(classes.index)}.")
    return classes.loc[wanted]
