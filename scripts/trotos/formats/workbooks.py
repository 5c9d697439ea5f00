"""A sheet of an xlsx, xls or ods workbook as rows of text."""

import re
import zipfile
from pathlib import Path

from trotos.errors import InputError
from trotos.formats import limits

XLSX_CELL = re.compile(rb"""\br=["']([A-Z]{1,3})(\d+)["']""")
ODS_REPEAT = re.compile(
    rb'number-(rows|columns)-repeated="(\d+)"|(<table:table-row\b)|(<table:table-cell\b)|(office:value-type=)'
)


def xlsx_extent(xml: bytes) -> int:
    cells = XLSX_CELL.finditer(xml)
    rows, letters = 0, set()
    for cell in cells:
        rows = max(rows, int(cell[2]))
        letters.add(cell[1])
    return rows * max(
        (sum((code - 64) * 26**at for at, code in enumerate(reversed(name))) for name in letters), default=0
    )


def ods_extent(xml: bytes) -> int:
    """Rows times columns up to the last filled cell, counting repeats: a few bytes can ask for billions."""
    row = column = filled_rows = filled_columns = 0
    filled = False
    for axis, times, new_row, new_cell, value in (match.groups() for match in ODS_REPEAT.finditer(xml)):
        if new_row:
            row, column, filled = row + 1, 0, False
        elif new_cell:
            column, filled = column + 1, False
        elif axis == b"rows":
            row += int(times) - 1
        elif axis:
            column += int(times) - 1
        filled = bool(value) or (axis == b"columns" and filled)
        if filled:
            filled_rows, filled_columns = row, max(filled_columns, column)
    return filled_rows * filled_columns


def check_expansion(path: Path, name: str) -> None:
    with zipfile.ZipFile(path) as archive:
        limits.within(
            sum(part.file_size for part in archive.infolist()), limits.MAX_WORKBOOK_BYTES, name, "bytes unpacked"
        )
        for part in archive.namelist():
            if part == "content.xml" or (part.startswith("xl/worksheets/") and part.endswith(".xml")):
                extent = ods_extent if part == "content.xml" else xlsx_extent
                limits.within(extent(archive.read(part)), limits.MAX_WORKBOOK_CELLS, name, "cells")


def cell_text(value: object) -> str:
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() and abs(value) < 1e15 else repr(value)
    return str(value)


def workbook_rows(path: Path, name: str, sheet: str | None) -> list[list[str]]:
    """The rows of the named sheet, or of the only sheet that holds anything."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if zipfile.is_zipfile(path):
            check_expansion(path, name)
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        filled = [title for title in book.sheet_names if title == sheet or book.get_sheet_by_name(title).height]
        if sheet not in filled if sheet else len(filled) != 1:
            raise InputError(
                f"{name}: set `sheet` to one of its sheets with data: {', '.join(filled) or 'there is none'}."
            )
        rows = book.get_sheet_by_name(sheet or filled[0]).to_python(skip_empty_area=False)
    except (CalamineError, zipfile.BadZipFile) as error:
        raise InputError(f"{name}: the workbook cannot be read ({error}). Save it again, or as CSV.") from None
    return [[cell_text(value) for value in row] for row in rows] or [[""]]
