"""Every printed result beside the computed one, with a verdict; and the list of exhibits."""

import math
from fnmatch import fnmatchcase
from pathlib import PurePosixPath
from typing import Any

import pandas as pd

from trotos.formats.workspace import Workspace

LEDGER_COLUMNS = ["paper", "exhibit", "row", "column", "printed", "computed", "verdict", "note", "decimals"]


def agrees(computed: float, printed: float, decimals: int) -> bool:
    return abs(computed - printed) <= 0.5 * 10.0**-decimals * (1 + 1e-6)


def find_rule(rules: list[dict], exhibit: str, row: str, column: str) -> dict:
    """The first rule of the catalogue whose patterns cover a cell."""
    for rule in rules:
        labels = {"exhibits": exhibit, "rows": row, "columns": column}
        if all(any(fnmatchcase(label, pattern) for pattern in rule.get(key, ["*"])) for key, label in labels.items()):
            return rule
    return {}


def as_recorded(record: Any, printed: float, computed: float) -> bool:
    """A record explains one printed value and one computed value; after an edit to either it no longer applies."""
    if record is None or record.printed != printed:
        return False
    if record.value == "no fit":
        return math.isnan(computed)
    return agrees(computed, float(record.value), len(record.value.partition(".")[2]))


def judge(printed: float, decimals: int, computed: float, rule: dict, record: Any) -> tuple[str, str]:
    """The verdict on one number, and its note."""
    if rule.get("verdict") == "not_computable":
        return "not_computable", rule["reason"]
    back_solved = rule.get("verdict") == "back_solved"
    if agrees(computed, printed, decimals) and rule.get("verdict") != "approximate":
        return ("back_solved", rule["reason"]) if back_solved else ("match", "")
    miss = "" if math.isnan(computed) else f"Off by {100 * (computed / printed - 1):+.1f} %. " if printed else ""
    if as_recorded(record, printed, computed):
        return record.verdict, (
            f"Should be {record.value}. " if record.verdict == "erratum" else miss
        ) + record.evidence
    tolerance = rule.get("tolerance", 0) + rule.get("relative", 0) * abs(printed)
    if tolerance and abs(computed - printed) <= tolerance * (1 + 1e-9):
        return "back_solved" if back_solved else "approximate", f"Within {tolerance:.3g}. {rule['reason']}"
    return "mismatch", miss + (
        "No value could be computed." if math.isnan(computed) else "No record or tolerance covers this."
    )


def paper_ledger(ws: Workspace, paper: str, catalogue: dict) -> list[tuple]:
    records = {record.Index: record for record in ws.keyed(f"{paper}/printed/disagreements").itertuples()}
    printed = {PurePosixPath(name).stem for name in ws.inputs(f"raw/{paper}/printed/")}
    entries = []
    for exhibit in [name for name in [*catalogue["exhibits"], "text"] if name in printed]:
        table = ws.result(f"{paper}/exhibits/{exhibit}")
        table = table.set_index(table.iloc[:, 0].astype(str))
        values = {(row, column): value for column in table for row, value in table[column].items()}
        beside = catalogue["exhibits"].get(exhibit, {}).get("beside", {})
        for cell in ws.printed_cells(paper, exhibit).itertuples():
            readings = [
                own for own, of in beside.items() if of == cell.column and pd.notna(values.get((cell.row, own)))
            ]
            for column in [cell.column, *readings]:
                computed = float(pd.to_numeric(values.get((cell.row, column), math.nan), errors="coerce"))
                rule = find_rule(catalogue["ledger"], exhibit, cell.row, column)
                verdict, note = judge(
                    cell.value, cell.decimals, computed, rule, records.get((exhibit, cell.row, column))
                )
                computed = math.nan if verdict == "not_computable" else computed
                entries.append((paper, exhibit, cell.row, column, cell.value, computed, verdict, note, cell.decimals))
    return entries


def run(ws: Workspace) -> None:
    catalogues = {PurePosixPath(name).stem: ws.yaml(name) for name in ws.inputs("report/catalogue/")}
    entries, exhibits = [], []
    for paper, catalogue in sorted(catalogues.items(), key=lambda item: item[1]["order"]):
        entries += paper_ledger(ws, paper, catalogue)
        for name, about in catalogue["exhibits"].items():
            if not name.startswith("extra"):
                file = f"{paper}/exhibits/{name}." + ("svg" if "figure" in name else "csv")
                exhibits.append((paper, name, about["status"], file, about.get("reason", "")))
    ws.write("ledger", pd.DataFrame(entries, columns=LEDGER_COLUMNS))
    ws.write("exhibits", pd.DataFrame(exhibits, columns=["paper", "exhibit", "status", "file", "reason"]))
