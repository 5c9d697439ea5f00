"""A job's view of tables: raw ones validated against their declared schemas, and results."""

import numpy as np
import pandas as pd

from trotos.errors import InputError, cell_error
from trotos.formats.documents import read_yaml
from trotos.formats.job import Job
from trotos.formats.results import read_result, table_text
from trotos.formats.tables import Table, read_table


class Workspace(Job):
    def __init__(self, spec: dict) -> None:
        super().__init__(spec)
        self.cache: dict[str, pd.DataFrame] = {}
        self.schemas: dict[str, dict] = {}

    def schema(self, name: str) -> dict:
        folder, table = name.split("/", 1)
        file = f"raw/{folder}/tables.yaml"
        path = self.path(file)
        if folder not in self.schemas:
            self.schemas[folder] = read_yaml(path, file)
        return self.schemas[folder][table]

    def raw_table(self, name: str, expected: list[str]) -> Table:
        return read_table(self.path(f"raw/{name}.csv"), f"raw/{name}.csv", expected)

    def raw(self, name: str) -> pd.DataFrame:
        """raw/<name>.csv, typed; the index is the row number in the file."""
        schema = self.schema(name)
        self.path(f"raw/{name}.csv")
        if name not in self.cache:
            frame = self.raw_table(name, list(schema["columns"])).typed(schema["columns"], schema["key"])
            check_labels(frame, f"raw/{name}.csv", schema.get("labels", {}))
            self.cache[name] = frame
        return self.cache[name].copy()

    def keyed(self, name: str) -> pd.DataFrame:
        """A raw table indexed by its key."""
        return self.raw(name).set_index(self.schema(name)["key"])

    def facts(self, paper: str) -> pd.Series:
        """The numbers that a paper gives in its running text."""
        return self.keyed(f"{paper}/facts")["value"]

    def printed_cells(self, paper: str, exhibit: str) -> pd.DataFrame:
        """A paper's printed results, a row per number: row, column, value and the decimals it was printed with."""
        table = self.raw_table(f"{paper}/printed/{exhibit}", [])
        label, *columns = table.cells.columns
        rows = table.typed({label: "text"}, [label])[label]
        cells = []
        for column in columns:
            values = table.numbers(column, optional=True)
            fraction = table.text(column).str.rpartition(table.decimal_mark(column, False))
            decimals = np.where(fraction[1] == "", 0, fraction[2].str.len())
            cells.append(pd.DataFrame({"row": rows, "column": column, "value": values, "decimals": decimals}))
        return pd.concat(cells).dropna(subset="value").sort_index(kind="stable")

    def printed(self, paper: str, exhibit: str) -> pd.DataFrame:
        """Printed results as a table, for a stage that declares them as an input."""
        cells = self.printed_cells(paper, exhibit)
        return cells.pivot(index="row", columns="column", values="value").loc[
            cells["row"].unique(), cells["column"].unique()
        ]

    def cost_factors(self, name: str) -> np.ndarray:
        """A built-in set of cost factors, from D1 up."""
        table = self.raw("methods/cost_factors")
        return table[table["set"] == name].sort_values("grade")["factor"].to_numpy()

    def result(self, name: str, **where: object) -> pd.DataFrame:
        """results/<name>.csv, or the rows of it that have the given values."""
        path = self.path(f"results/{name}.csv")
        if path.as_posix() not in self.cache:
            self.cache[path.as_posix()] = read_result(path)
        table = self.cache[path.as_posix()]
        for column, value in where.items():
            table = table[table[column] == value]
        return table.copy()

    def write(self, name: str, table: pd.DataFrame) -> None:
        self.write_text(f"{name}.csv", table_text(table))


def check_labels(frame: pd.DataFrame, file: str, labels: dict[str, list]) -> None:
    """Columns whose labels the method relies on must hold exactly those, in order."""
    for column, expected in labels.items():
        found = frame[column].drop_duplicates()
        remedy = f"the labels must be, in this order: {', '.join(map(str, expected))}."
        for (row, label), wanted in zip(found.items(), [*expected, None], strict=False):
            if label != wanted:
                raise cell_error(file, row, column, label, remedy)
        if len(found) < len(expected):
            raise InputError(f"{file}, column '{column}': the row '{expected[len(found)]}' is missing; {remedy}")
