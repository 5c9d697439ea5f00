"""The records that the analyses use, and their spectra."""

import pandas as pd

from trotos.errors import InputError
from trotos.formats.records import read_record
from trotos.formats.workspace import Workspace
from trotos.methods.motions import peak_values, response_spectrum
from trotos.methods.synthetic import synthetic_records


def code_shape(ws: Workspace, name: str) -> pd.Series:
    shapes = ws.keyed("methods/code_spectra")
    if name not in shapes.index:
        raise InputError(f"There is no code spectrum '{name}'. Choose from: {', '.join(shapes.index)}.")
    return shapes.loc[name]


def run(ws: Workspace) -> None:
    settings = ws.setting("motions")
    if settings["folder"]:
        records = []
        for name in ws.inputs("records/"):
            given = settings | settings["files"].get(name.removeprefix("records/"), {})
            records.append(read_record(ws.path(name), name, given["dt_s"], given["unit"], as_defaults=True))
    else:
        records = synthetic_records(
            code_shape(ws, settings["spectrum"]), settings["count"], ws.setting("seed"), settings["scatter"]
        )
    basis = "recorded" if settings["folder"] else "simulated"
    series = [
        pd.DataFrame({"record": r.name, "dt_s": r.dt_s, "acceleration_g": r.acceleration_g.round(9)}) for r in records
    ]
    ws.write(f"{ws.folder}parts/accelerations", pd.concat(series))
    ws.write(
        f"{ws.folder}records", pd.DataFrame([{"record": r.name, **peak_values(r), "basis": basis} for r in records])
    )
    ws.write(f"{ws.folder}spectra", pd.concat(response_spectrum(r).assign(record=r.name) for r in records))
