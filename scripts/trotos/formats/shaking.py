"""Ground motion at sites: plain tables, OpenQuake fields and hazard curves, and USGS ShakeMap grids."""

import io
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats import limits
from trotos.formats.tables import Table
from trotos.formats.units import unit_factor
from trotos.formats.values import parse_number
from trotos.methods.curves import INTENSITY_MEASURES

SITE = ["site", "site_id", "sid", "custom_site_id"]
FIELD = ["field", "event_id", "eid"]
COORDINATES = {"lon": ["lon", "longitude"], "lat": ["lat", "latitude"]}


@dataclass
class Sites:
    """`values` has a row per site: shaking in each field, or annual rates of exceeding each of `levels`."""

    names: pd.Index | None
    coordinates: np.ndarray | None
    values: np.ndarray
    levels: np.ndarray | None = None


def coordinates(table: Table, columns: dict, required: bool = False) -> np.ndarray | None:
    lon, lat = (table.choose(columns, key, names, required) for key, names in COORDINATES.items())
    return np.c_[table.numbers(lon, "longitude"), table.numbers(lat, "latitude")] if lon and lat else None


def shaking_values(table: Table, column: str, measure: str, unit: str | None) -> np.ndarray:
    """A column of shaking in the standard unit of its measure, refused if its size betrays another unit."""
    if measure in INTENSITY_MEASURES:
        return table.column(column, "intensity").astype(float)
    values = table.numbers(column, "amount") * unit_factor(unit, measure, table.name)
    if measure.startswith(("PGA", "SA", "AvgSA")) and len(values):
        if np.quantile(values, 0.95) > (3 if measure == "PGA" else 6) or values.max() > 30:
            table.refuse(
                values == values.max(),
                column,
                f"this is {values.max():.3g} g. If the column is in cm/s2, m/s2 or %g, set `unit` to that",
            )
        if unit_factor(unit, measure, table.name) < 0.002 and 0 < values.max() < 0.004:
            table.refuse(
                values == values.max(),
                column,
                f"the strongest shaking would be {values.max():.2g} g. If the column is in g, set `unit: g`",
            )
    return values


def is_xml(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(64).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<")


def read_shakemap(path: Path, name: str, measure: str) -> Sites:
    from defusedxml import DefusedXmlException, ElementTree

    limits.check_file(path, name, limits.MAX_DOCUMENT_BYTES)
    try:
        root = ElementTree.parse(path).getroot()
        fields = {field.attrib["name"].upper(): field.attrib for field in root.findall("{*}grid_field")}
        grid = np.loadtxt(io.StringIO(root.findtext("{*}grid_data") or "no data"), ndmin=2)
        columns = {title: grid[:, int(field["index"]) - 1] for title, field in fields.items()}
        points = np.c_[columns["LON"], columns["LAT"]]
    except DefusedXmlException:
        raise InputError(
            f"{name}: it declares XML entities, which can expand without bound. Give the grid.xml as published."
        ) from None
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise InputError(f"{name}: it is not a ShakeMap grid.xml ({error}). Give the file as published.") from None
    period = re.fullmatch(r"SA\((.+)\)", measure)
    title = f"PSA{round(10 * float(period[1])):02}" if period else measure
    if title not in columns:
        raise InputError(
            f"{name}: it has no {measure}. Set `measure` to MMI, PGA, PGV or SA(T); it has {', '.join(columns)}."
        )
    if not (np.isfinite(points).all() and (columns[title] >= 0).all()):
        raise InputError(f"{name}: its {title} grid has missing or negative values. Give the file as published.")
    return Sites(None, points, columns[title][:, None] * unit_factor(fields[title].get("units"), measure, name))


def shaking_columns(about: dict) -> list[str]:
    """The headers by which a table of shaking is recognised."""
    return [
        *SITE,
        *FIELD,
        *COORDINATES["lon"],
        *COORDINATES["lat"],
        "shaking",
        f"gmv_{about['measure']}",
        *about.get("columns", {}).values(),
    ]


def read_fields(table: Table, about: dict, site_table: Table | None = None) -> Sites:
    """A row per site, or per site and field. OpenQuake leaves out weak motion, so there a missing row is no shaking."""
    columns, measure = about.get("columns", {}), about["measure"]
    column = table.choose(columns, "shaking", ["shaking", f"gmv_{measure}"], True)
    from_openquake = column.lower().startswith("gmv_")
    values = shaking_values(
        table, column, measure, about.get("unit") or ({"PGV": "cm/s"}.get(measure, "g") if from_openquake else None)
    )
    site, field, points = (
        table.choose(columns, "site", SITE),
        table.choose(columns, "field", FIELD),
        coordinates(table, columns),
    )
    if site:
        rows, names = pd.factorize(table.column(site, "text"))
    elif points is not None:
        rows, names = pd.factorize(points[:, 0] + 1j * points[:, 1])[0], None
    else:
        raise InputError(
            f"{table.name}: it needs a column `site`, or `lon` and `lat`. Its columns are: {', '.join(table.header)}."
        )
    fields = pd.factorize(table.column(field, "text"))[0] if field else np.zeros(len(rows), int)
    limits.within((rows.max() + 1) * (fields.max() + 1), 5 * limits.MAX_ROWS, table.name, "pairs of site and field")
    matrix = np.full((rows.max() + 1, fields.max() + 1), np.nan)
    matrix[rows, fields] = values
    if np.isfinite(matrix).sum() < len(values):
        table.refuse(
            pd.Series(rows * matrix.shape[1] + fields).duplicated(),
            site or column,
            "this site comes twice in one field. Keep one, or add a column `field`",
        )
    if not from_openquake:
        table.refuse(
            np.isnan(matrix.sum(axis=1))[rows], site or column, "this site is missing from some fields. Give it in all"
        )
    sites = Sites(
        names, None if points is None else points[np.unique(rows, return_index=True)[1]], np.nan_to_num(matrix)
    )
    if site_table is not None and site:
        key = site_table.choose({}, "site", [site, *SITE], True)
        known = pd.Index(site_table.typed({key: "text"}, [key])[key])
        table.refuse(~names.isin(known)[rows], site, f"this site is not in {site_table.name}. Add it there")
        sites = Sites(
            known,
            coordinates(site_table, {}, True),
            pd.DataFrame(sites.values, names).reindex(known, fill_value=0).to_numpy(),
        )
    return sites


def read_hazard_curves(table: Table, about: dict) -> Sites:
    """Probabilities of exceedance in `poe-<level>` columns, as annual rates."""
    if not any(title.lower().startswith("poe") for title in table.cells):
        raise InputError(f"{table.name}: it needs lon, lat and a column poe-<level> for each level, such as poe-0.2.")
    stated, kind = (
        re.search(r"investigation_time=([\d.]+)", table.preamble),
        re.search(r"imt='([^']+)'", table.preamble),
    )
    years = about.get("years") or (float(stated[1]) if stated else None)
    if not years:
        raise InputError(
            f"{table.name}: it does not say what time its probabilities are for. Set `years` under `hazard`."
        )
    if stated and float(stated[1]) != years:
        raise InputError(
            f"{table.name}: its investigation time is {stated[1]} years, but `years` is {years:g}. Leave `years` out."
        )
    if kind and kind[1].upper() != about["measure"].upper():
        raise InputError(f"{table.name}: it is for {kind[1]}, but `measure` is {about['measure']}. Correct one.")
    titles = {}
    for title in (title for title in table.cells if title.lower().startswith("poe")):
        try:
            titles[parse_number(title[4:].replace(",", "."))] = title
        except ValueError:
            raise InputError(f"{table.name}, column '{title}': name it poe-<level>, such as poe-0.2.") from None
    if len(titles) < 2 or min(titles) <= 0:
        raise InputError(f"{table.name}: it needs two or more columns named poe-<level>, with levels above zero.")
    levels = sorted(titles)
    poes = np.column_stack([table.numbers(titles[level], "fraction") for level in levels])
    for at, level in enumerate(levels[1:]):
        table.refuse(
            poes[:, at + 1] > poes[:, at] * (1 + 1e-6),
            titles[level],
            "the probability cannot rise with the level. Correct it",
        )
    table.refuse(
        poes[:, -1] == 1,
        titles[levels[-1]],
        "every level is certain to be exceeded, which gives no rate. Use a shorter time",
    )
    # A probability of 1 has no finite rate, so such a level takes the first rate that is known.
    poes = np.where(poes == 1, np.where(poes < 1, poes, 0).max(axis=1, keepdims=True), poes)
    site = table.choose({}, "site", SITE)
    names = pd.Index(table.typed({site: "text"}, [site])[site]) if site else None
    factor = unit_factor(about.get("unit"), about["measure"], table.name)
    if about["measure"].startswith(("PGA", "SA", "AvgSA")) and not 0.02 <= levels[-1] * factor <= 30:
        raise InputError(
            f"{table.name}: its highest level would be {levels[-1] * factor:.3g} g. Check `unit` under `hazard`."
        )
    return Sites(names, coordinates(table, {}, not site), -np.log1p(-poes) / years, np.array(levels) * factor)
