"""Any table file as a grid of text cells. The index is the row number that a spreadsheet shows."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import pandas as pd

from trotos.errors import InputError
from trotos.formats import limits
from trotos.formats.encoding import detect_encoding
from trotos.formats.workbooks import workbook_rows

CHUNK_ROWS = 100_000
WORKBOOK = "workbook"  # in place of a separator, for files whose numbers are stored as numbers


def detect_separator(lines: list[str]) -> str:
    """The separator that splits most rows into the same number of cells; a comma only if no other does as well."""
    if declared := re.match(r'"?sep=(.)', lines[0]):
        return declared[1]

    def regularity(separator: str) -> int:
        widths = Counter(len(row) for row in csv.reader(lines, delimiter=separator) if len(row) > 1)
        return max(widths.values(), default=0)

    best = max("\t;|,", key=regularity)
    return best if regularity(best) else ","


def text_chunks(path: Path, name: str, encoding: str, separator: str, width: int) -> Iterator[pd.DataFrame]:
    try:
        with pd.read_csv(
            path,
            sep=separator,
            encoding=encoding,
            header=None,
            names=range(width),
            dtype=str,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            chunksize=CHUNK_ROWS,
            compression=None,
        ) as reader:
            for chunk in reader:
                limits.within(chunk.index[-1], limits.MAX_ROWS, name, "rows")
                yield chunk.set_axis(chunk.index + 1).fillna("")
    except pd.errors.ParserError as error:
        cause = str(error).split("C error: ")[-1].strip()
        raise InputError(f"{name}: {cause}. Look there for a stray separator or quotation mark.") from None


def parquet_chunks(path: Path, name: str) -> Iterator[pd.DataFrame]:
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        file = pq.ParquetFile(path)
        limits.within(file.metadata.num_rows, limits.MAX_ROWS, name, "rows")
        limits.within(file.metadata.num_columns, limits.MAX_COLUMNS, name, "columns")
        header, row = [pd.DataFrame([file.schema_arrow.names], index=[1], dtype=str)], 2
        for batch in file.iter_batches(CHUNK_ROWS):
            text = {at: column.cast(pa.string()).fill_null("").to_pandas() for at, column in enumerate(batch.columns)}
            yield pd.concat([*header, pd.DataFrame(text).set_axis(range(row, row + len(batch)))])
            header, row = [], row + len(batch)
    except (pa.ArrowException, OSError) as error:
        raise InputError(f"{name}: it is not a Parquet file of plain columns ({error}). Save it again.") from None


def read_grid(
    path: Path, name: str, encoding: str | None = None, sheet: str | None = None
) -> tuple[Iterator[pd.DataFrame], str]:
    """The file in chunks of rows, and its separator. The content decides the format, not the file's name."""
    limits.check_file(path, name)
    with path.open("rb") as file:
        magic = file.read(4)
    if magic == b"PAR1":
        return parquet_chunks(path, name), WORKBOOK
    if magic in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0"):
        rows = workbook_rows(path, name, sheet)
        return iter([pd.DataFrame(rows, index=range(1, len(rows) + 1), dtype=str)]), WORKBOOK
    encoding = detect_encoding(path, name, encoding)
    with path.open(encoding=encoding, newline="") as text:
        lines = list(islice(iter(lambda: text.readline(1 << 20), ""), 300)) or [""]
    if any("\0" in line for line in lines):
        raise InputError(f"{name}: it is not a table. Save it as CSV, xlsx, xls, ods or Parquet.")
    try:
        separator = detect_separator(lines)
        width = max(len(row) for row in csv.reader(lines, delimiter=separator, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"{name}: it is not a table ({error}). Look for an unclosed quotation mark.") from None
    limits.within(width, limits.MAX_COLUMNS, name, "columns")
    if not width:
        raise InputError(f"{name}: it holds no table. Save it again.")
    return text_chunks(path, name, encoding, separator, width), separator
