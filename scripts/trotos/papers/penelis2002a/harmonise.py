"""Thessaloniki in its four readings, and Aegion with its top level kept merged."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.counts import counts_from_percentages, largest_remainder
from trotos.methods.harmonisation import move_by_tag, observation_rows, raise_slight_damage

GRADES = [(grade, grade) for grade in range(6)]


def thessaloniki_readings(ws: Workspace, name: str) -> dict[str, np.ndarray]:
    sample = ws.keyed("penelis2002a/thessaloniki_samples").loc[name]
    shares = ws.raw("penelis2002a/table_2")[name]
    cost = counts_from_percentages(
        shares, sample["buildings"], 2, label=f"raw/penelis2002a/table_2.csv, column '{name}'"
    )
    where = f"raw/penelis2002a/thessaloniki_samples.csv, row '{name}'"
    first = move_by_tag(cost, sample["leaving_d4"], sample["leaving_d5"], sample["green_tagged"], where)
    return {"cost": cost, "first": first, "second": raise_slight_damage(first), "third": raise_slight_damage(cost)}


def run(ws: Workspace) -> None:
    facts, aegion = ws.facts("penelis2002a"), ws.keyed("penelis2002a/aegion_samples")
    shares, observations = [], []

    def record(reading: str, name: str, fractions: np.ndarray) -> None:
        shares.append(pd.DataFrame({"reading": reading, "class": name, "grade": range(6), "share": fractions}))

    for name, basis in ws.keyed("penelis2002a/thessaloniki_samples")["basis"].items():
        readings = thessaloniki_readings(ws, name)
        for reading, counts in readings.items():
            record(reading, name, counts / counts.sum())
        if name in aegion.index:
            labels = {"survey": "thessaloniki1978", "place": "Thessaloniki", "class": name, "basis": basis}
            observations.append(
                observation_rows(GRADES, readings["second"], **labels, shaking=facts["thessaloniki_intensity"])
            )
    for name, sample in aegion.iterrows():
        printed = ws.raw("penelis2002a/table_6")[name].to_numpy() / 100
        record("aegion", name, printed)
        counts = largest_remainder([*printed[:4], printed[4:].sum()], sample["buildings"])
        labels = {"survey": "aegion1995", "place": "Aegion", "class": name, "basis": sample["basis"]}
        observations.append(
            observation_rows([*GRADES[:4], (4, 5)], counts, **labels, shaking=facts["aegion_intensity"])
        )
    ws.write("penelis2002a/interpretations", pd.concat(shares))
    ws.write("penelis2002a/observations", pd.concat(observations).assign(measure="EMS", scale="ems98"))
