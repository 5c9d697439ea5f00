"""Incremental dynamic analysis of this job's share of the RC classes."""

import os

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.dynamics import incremental_analysis
from trotos.methods.frames import design_building
from trotos.methods.motions import Record
from trotos.stages.rc_classes import rc_classes


def run(ws: Workspace) -> None:
    series = ws.result(f"{ws.folder}parts/accelerations").groupby("record")
    records = [Record(name, own["dt_s"].iloc[0], own["acceleration_g"].to_numpy()) for name, own in series]
    part, threads = ws.arguments["part"], int(os.environ.get("NUMBA_NUM_THREADS", 1))
    lowest_g, highest_g = sorted(ws.setting("analysis.pga_range_g"))
    levels_g = np.geomspace(lowest_g, highest_g, ws.setting("analysis.levels")).round(5)
    runs = [
        incremental_analysis(name, design_building(row, ws.setting("analysis.damping")), records, levels_g, threads)
        for name, row in rc_classes(ws).iloc[part :: ws.arguments["parts"]].iterrows()
    ]
    ws.write(f"{ws.folder}parts/drifts_{part + 1}", pd.concat(runs) if runs else pd.DataFrame(columns=["class"]))
