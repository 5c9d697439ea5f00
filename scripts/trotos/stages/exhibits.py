"""Writes the exhibits of a paper. Each is made by the function of its name in the paper's modules."""

import importlib
from collections.abc import Callable
from pathlib import PurePosixPath

import pandas as pd

from trotos.formats.chart import Chart
from trotos.formats.workspace import Workspace


def write_exhibit(ws: Workspace, stem: str, exhibit: Chart | pd.DataFrame | dict) -> None:
    """A table's index becomes its first column, which labels its rows in the ledger."""
    if isinstance(exhibit, Chart):
        ws.write_text(f"{stem}.json", exhibit.json_text())
        ws.write_text(f"{stem}.csv", exhibit.csv_text())
    elif isinstance(exhibit, dict):
        ws.write(stem, pd.DataFrame({"row": list(exhibit), "value": [float(value) for value in exhibit.values()]}))
    else:
        ws.write(stem, exhibit.reset_index(names=[name or "row" for name in exhibit.index.names]))


def transcribed(ws: Workspace, name: str) -> pd.DataFrame:
    """An input table, as transcribed."""
    return ws.keyed(f"{ws.spec['group']}/{name}")


def run(ws: Workspace) -> None:
    builders: dict[str, Callable] = {}
    for module in ws.spec["modules"][1:]:
        builders |= vars(importlib.import_module(module))
    for output in ws.outputs(".csv"):
        name = PurePosixPath(output).stem
        ws.begin(builders.get(name, transcribed))
        write_exhibit(
            ws, output.removesuffix(".csv"), builders[name](ws) if name in builders else transcribed(ws, name)
        )
