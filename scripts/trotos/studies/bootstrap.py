"""This job's share of the bootstrap replicates."""

from trotos.formats.workspace import Workspace
from trotos.stages.bands import draws_of


def run(ws: Workspace) -> None:
    part, curves = ws.arguments["part"], ws.result("parts/fitted", set="fitted")
    ws.write(f"parts/draws_{part + 1}", draws_of(ws, curves, ws.result("parts/cells"), part, ws.arguments["parts"]))
