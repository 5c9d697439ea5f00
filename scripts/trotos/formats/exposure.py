"""A building stock: a plain table, a wide census sheet, a GEM table or an OpenQuake CSV."""

import warnings

import numpy as np
import pandas as pd

from trotos.errors import DataWarning, InputError
from trotos.formats.shaking import COORDINATES, coordinates
from trotos.formats.tables import Table

USUAL = {
    "site": ["site", "NAME_1", "site_id", "id"],
    "class": ["class", "taxonomy"],
    "buildings": ["buildings", "number"],
    "value": ["value", "TOTAL_REPL_COST_USD", "structural", "value-structural"],
    **COORDINATES,
}


def exposure_columns(about: dict) -> list[str]:
    return [*(name for names in USUAL.values() for name in names), *about.get("columns", {}).values()]


def read_exposure(table: Table, about: dict) -> pd.DataFrame:
    """Site, class, buildings and value, with lon and lat if the file has them. The index is the row in the file."""
    columns = about.get("columns", {})
    site, points = table.choose(columns, "site", USUAL["site"]), coordinates(table, columns)
    if not site and points is None:
        table.choose(columns, "site", required=True)
    places = pd.DataFrame(
        {"site": table.column(site, "text") if site else "row " + table.cells.index.astype(str)}, table.cells.index
    )
    if points is not None:
        places[["lon", "lat"]] = points
    if about.get("wide"):
        labels = {table.choose(columns, key, USUAL[key]) for key in ("site", "lon", "lat")} | {
            table.text(str(title)).name for title in about.get("ignore", [])
        }
        if not (titles := [title for title in table.cells if title not in labels]):
            raise InputError(f"{table.name}: it has no columns of classes. Check `wide` and `ignore`.")
        stock = pd.concat(
            places.assign(**{"class": title, "buildings": table.numbers(title, "amount", optional=True)})
            for title in titles
        )
        stock, value = stock[stock["buildings"] > 0].sort_index(kind="stable"), ""
    else:
        name, buildings = (table.choose(columns, key, USUAL[key], True) for key in ("class", "buildings"))
        stock = places.assign(**{"class": table.column(name, "text"), "buildings": table.numbers(buildings, "amount")})
        value = "" if "value_per_building" in about else table.choose(columns, "value", USUAL["value"], True)
    if value:
        if "structural" in value.lower() and "value_is" not in about:
            warnings.warn(
                f"{table.name}: '{value}' is read as the value of the whole row. "
                "If it is per building, set `value_is`.",
                DataWarning,
                stacklevel=2,
            )
        return stock.assign(
            value=table.numbers(value, "amount")
            * (stock["buildings"] if about.get("value_is") == "per_building" else 1)
        )
    each = about.get("value_per_building", {})
    unit_values = stock["class"].map(each).to_numpy(float) if isinstance(each, dict) else np.full(len(stock), each)
    if np.isnan(unit_values).any():
        raise InputError(
            f"{table.name}: it has no values. Set `value_per_building` for the class "
            f"'{stock['class'].iloc[np.isnan(unit_values).argmax()]}', or one number for all."
        )
    return stock.assign(value=unit_values * stock["buildings"])
