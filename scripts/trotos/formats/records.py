"""Accelerograms: PEER AT2, ESM ASCII, ITSAK, and plain text in one or two columns."""

import re
import unicodedata
import warnings
from pathlib import Path

import numpy as np

from trotos.errors import DataWarning, InputError
from trotos.formats import limits
from trotos.formats.encoding import detect_encoding
from trotos.formats.units import UNITS, unit_name
from trotos.methods.motions import Record

NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?"
MAX_PGA_G, RARE_PGA_G = 5, 2


def numbers_in(line: str, decimal_commas: bool) -> list[float] | None:
    """The numbers of a line, or None if it holds anything else. Fixed-width files run negative numbers together."""
    text = (line.replace(",", ".") if decimal_commas else line).replace("−", "-")
    cells = re.sub(r'(?<=\d)-|[,;"|\x1a]', lambda found: " -" if found[0] == "-" else " ", text).split()
    return (
        [float(cell.lower().replace("d", "e")) for cell in cells]
        if all(re.fullmatch(NUMBER, cell) for cell in cells)
        else None
    )


def looks_like_data(line: str) -> bool:
    """A spoilt first row must not pass for a header, which would drop a sample unnoticed."""
    cells = re.split(r"[\s,;]+", line.strip())
    spoilt = re.fullmatch(r"(?i)[+-]?(nan|inf|n/a|#[a-z/0]+[!?]?)", cells[0])
    return bool(
        spoilt
        or (
            len(cells) <= 3
            and re.search(r"[,;\t]\s*" + NUMBER + "$", line.strip())
            and "=" not in line
            and ":" not in line
        )
    )


def header_facts(header: str) -> dict[str, str]:
    """Time step, unit, number of points and kind of series, wherever one of the formats states them."""
    patterns = {
        "dt": rf"(?:\bDT\s*=|SAMPLING_INTERVAL_S:|^\s*\(\d+[FE][\d.]+\))\s*({NUMBER})|^\s*\d+\s+({NUMBER})\s+NPTS",
        "unit": r"UNITS(?: OF|:)[ \t]*([\w/^*%²]+)",
        "points": r"(?:NPTS\s*=|NDATA:)\s*(\d+)|(\d+)\s+Values|^\s*(\d+)\s+\S+\s+NPTS",
        "kind": r"DATA_TYPE:[ \t]*(.+)|^(VELOCITY|DISPLACEMENT) TIME",
    }
    found = {key: re.search(pattern, header, re.IGNORECASE | re.MULTILINE) for key, pattern in patterns.items()}
    return {key: next(filter(None, match.groups())).strip() for key, match in found.items() if match}


def split_file(path: Path, name: str) -> tuple[str, list[list[float]]]:
    limits.check_file(path, name, limits.MAX_DOCUMENT_BYTES)
    text = unicodedata.normalize("NFKC", path.read_text(encoding=detect_encoding(path, name)))
    body = text[len(text) // 2 :]
    decimal_commas = "." not in body and bool(re.search(r"\d,\d", body))
    header: list[str] = []
    rows: list[list[float]] = []
    for at, line in enumerate(text.splitlines(), start=1):
        values = numbers_in(line, decimal_commas)
        if values is None and (rows or looks_like_data(line)):
            raise InputError(
                f"{name}, row {at}, value '{line.strip()[:60]}': this is not a number. Correct or remove the row."
            )
        if values is None:
            header.append(line)
        elif values:
            rows.append(values)
    return "\n".join(header), rows


def read_record(
    path: Path, name: str, dt_s: float | None = None, unit: str | None = None, *, as_defaults: bool = False
) -> Record:
    """The unit and time step come from the file or the caller, and must agree unless the caller's are only defaults."""
    header, rows = split_file(path, name)
    facts, widths = header_facts(header), {len(row) for row in rows}
    if facts.get("kind", "acceleration").lower() != "acceleration":
        raise InputError(f"{name}: it holds {facts['kind'].lower()}. Give the acceleration file.")
    values, stated_dt_s = (
        np.array([value for row in rows for value in row]),
        float(facts["dt"]) if "dt" in facts else None,
    )
    if len(rows) < 2 or not values.any():
        raise InputError(
            f"{name}: it holds no motion. Give a PEER, ESM or ITSAK record, or one or two columns of numbers."
        )
    if "points" in facts:
        points = int(facts["points"])
        if len(values) < points or len(values) > points + 2 * max(widths):  # ITSAK pads its last lines
            raise InputError(
                f"{name}: its header promises {points} values but it has {len(values)}. Get the whole file."
            )
        values = values[:points]
    elif widths == {2}:
        times_s, values = values[::2], values[1::2]
        stated_dt_s = float(f"{(times_s[-1] - times_s[0]) / (len(times_s) - 1):.8g}")
        if stated_dt_s <= 0 or np.abs(np.diff(times_s) - stated_dt_s).max() > 0.05 * stated_dt_s:
            raise InputError(f"{name}: the times in its first column are not evenly spaced. Resample the record.")
    elif widths != {1} and not stated_dt_s:
        raise InputError(
            f"{name}: its rows have up to {max(widths)} numbers. Give acceleration alone, or time and acceleration."
        )
    stated_unit, unit = (unit_name(given, "PGA", name) if given else None for given in (facts.get("unit"), unit))
    if not as_defaults and dt_s and stated_dt_s and abs(dt_s / stated_dt_s - 1) > 1e-3:
        raise InputError(f"{name}: its time step is {stated_dt_s:g} s, not {dt_s:g} s. Leave the setting out.")
    if not as_defaults and unit and stated_unit and unit != stated_unit:
        raise InputError(f"{name}: its header says {stated_unit}, not {unit}. Leave the setting out.")
    dt_s, unit = stated_dt_s or dt_s, stated_unit or unit
    if not dt_s or not 1e-5 <= dt_s <= 0.1:
        raise InputError(
            f"{name}: it needs a time step of at most 0.1 s. Give one with --dt, or `dt_s` in the settings."
        )
    if not unit:
        raise InputError(
            f"{name}: it does not state its unit. Give g, m/s2 or cm/s2 with --unit, or `unit` in the settings."
        )
    acceleration_g = values * UNITS["PGA"][unit]
    if np.abs(acceleration_g).max() > MAX_PGA_G:
        raise InputError(f"{name}: in {unit} its peak would be {np.abs(acceleration_g).max():.3g} g. Check the unit.")
    if np.abs(acceleration_g).max() > RARE_PGA_G and not stated_unit:
        peak_g = np.abs(acceleration_g).max()
        warnings.warn(
            f"{name}: in {unit} its peak is {peak_g:.3g} g, which few records reach. Check the unit.",
            DataWarning,
            stacklevel=2,
        )
    return Record(path.name, dt_s, acceleration_g)
