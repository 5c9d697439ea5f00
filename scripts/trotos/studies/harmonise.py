"""A study's surveys as one table of observations."""

import re

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.shaking import COORDINATES, coordinates, shaking_values
from trotos.formats.tables import Table
from trotos.formats.values import fold
from trotos.formats.workspace import Workspace
from trotos.methods.geography import nearest_sites
from trotos.methods.harmonisation import CELL, OBSERVATION_COLUMNS
from trotos.stages.scales import in_ems98
from trotos.studies.census import undamaged_rows
from trotos.studies.grades import Scale, by_building, by_grade
from trotos.studies.inputs import (
    MAX_DISTANCE_KM,
    LeftOut,
    convert,
    note,
    one_spelling,
    open_shaking,
    open_table,
    totals_rows,
)

COUNT = r"n|count|number|total|quantity|frequency|(no\.?|number|count) of \w+"
KEYS = ["class", "damage", "shaking", "place", "event", "buildings", "total"]


def selected_rows(table: Table, survey: dict, left_out: LeftOut) -> Table:
    for column, wanted in survey.get("where", {}).items():
        accepted, cells = (
            {fold(str(value)) for value in (wanted if isinstance(wanted, list) else [wanted])},
            table.text(column),
        )
        matching = [cell for cell in cells.unique() if fold(cell) in accepted]
        if not matching:
            raise InputError(
                f"{table.name}, column '{column}': no row has {wanted!r}. "
                f"Correct `where`; the column holds: {', '.join(cells.unique()[:8])}."
            )
        table = left_out.drop(table, ~cells.isin(matching), f"{column} is not {wanted}")
    return table


def check_totals_row(table: Table, is_total: np.ndarray, titles: list[str]) -> None:
    if is_total.sum() == 1 and is_total[-1]:
        for title in titles:
            counts = table.numbers(title, "count", optional=True)
            wrong = is_total & np.isfinite(counts) & (counts != np.nansum(counts[:-1]))
            table.refuse(
                wrong, title, f"the rows above add up to {np.nansum(counts[:-1]):.0f}. Correct them or the total"
            )


def row_shaking(ws: Workspace, table: Table, survey: dict, column: str | None, left_out: LeftOut) -> pd.Series:
    """Shaking by row number, from a column or from a file by coordinates. Rows that get none are left out."""
    if "shaking" in survey:
        about = {"measure": survey["measure"], "unit": survey.get("unit"), **survey["shaking"]}
        sites, limit_km = open_shaking(ws, about), about.get("max_distance_km", MAX_DISTANCE_KM)
        points = coordinates(table, survey.get("columns", {}), True)
        if sites.coordinates is None or points is None:
            raise InputError(
                f"{about['file']}: it has no coordinates. Add lon and lat, or name a file of them as `sites`."
            )
        nearest, distance_km = nearest_sites(points, sites.coordinates)
        if sites.values.shape[1] > 1:
            note(f"{about['file']}: each building gets the median of its site's {sites.values.shape[1]} fields.")
        table = left_out.drop(
            table,
            distance_km > limit_km,
            f"more than {limit_km:g} km from any site of {about['file']}; check that lon and lat are right",
        )
        values = np.median(sites.values, axis=1)[nearest[distance_km <= limit_km]]
    else:
        values = shaking_values(table, str(column), survey["measure"], survey.get("unit"))
    return pd.Series(values[values > 0], left_out.drop(table, values <= 0, "the shaking is zero").cells.index)


def read_survey(ws: Workspace, survey: dict, left_out: LeftOut) -> pd.DataFrame:
    columns, scale = survey.get("columns", {}), Scale(ws, survey["scale"])
    titles = [str(title) for title in columns.get("counts", columns.get("percentages", []))]
    named = [title for title in columns.values() if isinstance(title, str)]
    hints = [
        *KEYS,
        *named,
        *titles,
        *survey.get("where", {}),
        *(COORDINATES["lon"] + COORDINATES["lat"]) * ("shaking" in survey),
    ]
    table = open_table(ws, survey, hints)
    if not titles and not table.choose(columns, "damage"):
        table = open_table(ws, survey, hints, keep_all=True)
        titles = scale.columns_in(table, checked=bool(table.choose(columns, "total")))
    found = {
        key: table.choose(
            columns, key, required=(key == "class" and "class" not in survey) or (key == "damage" and not titles)
        )
        for key in KEYS
    }
    has_shaking = "assign_intensity" not in survey and bool(found["shaking"] or "shaking" in survey)
    if has_shaking and "measure" not in survey:
        raise InputError(f"{table.name}: set `measure` for this survey: EMS, MMI, PGA, PGV, SA(T) or SD.")
    if not has_shaking and "measure" in survey and "assign_intensity" not in survey:
        table.choose(columns, "shaking", required=True)
    is_total = totals_rows(table, [found["class"], found["place"]])
    check_totals_row(table, is_total, titles * ("percentages" not in columns))
    table = selected_rows(left_out.drop(table, is_total, "a total"), survey, left_out)
    missing = ["", *map(str, survey.get("missing", []))]
    name, labels = survey.get("name", survey["file"]), pd.DataFrame(index=table.cells.index)
    if found["class"]:
        table = left_out.drop(table, table.text(found["class"]).isin(missing), "the class is empty or unknown")
    for key, default in {"class": survey.get("class"), "place": name, "event": survey.get("event", name)}.items():
        given = one_spelling(table.column(found[key], "text?"), table.name) if found[key] else None
        labels[key] = str(default) if given is None else given.replace("", str(default))
    inspected = table
    for key in ["damage"] * (not titles) + ["shaking"] * (has_shaking and "shaking" not in survey):
        table = left_out.drop(table, table.text(found[key]).isin(missing), f"the {key} is empty or unknown")
    if titles:
        table = left_out.drop(table, np.all([table.text(title) == "" for title in titles], axis=0), "no counts")
        cells = by_grade(table, scale, titles, found["total"] or found["buildings"], "percentages" in columns)
    else:
        cells = by_building(table, scale, found["damage"], found["buildings"])
        if not found["buildings"] and (
            counted := [title for title in table.header if re.fullmatch(COUNT, fold(title))]
        ):
            note(
                f"{table.name}: each row is read as one building. "
                f"If '{counted[0]}' counts them, name it as `buildings` under `columns`."
            )
    if has_shaking:
        labels["shaking"] = row_shaking(ws, table, survey, found["shaking"], left_out)
        cells = cells.join(labels).dropna(subset="shaking")
    else:
        cells = cells.join(labels).assign(shaking=np.nan)
    unusable = inspected.rows(~inspected.cells.index.isin(cells.index))
    cells = cells.groupby(["event", "place", "class", "shaking", *CELL], as_index=False, dropna=False)[
        "buildings"
    ].sum()
    cells = cells.assign(survey=name, measure=survey["measure"] if has_shaking else "EMS", scale=scale.grades)
    if "census" in survey:
        sizes = [found["total"] or found["buildings"]] if found["total"] or found["buildings"] else titles
        buildings = (
            sum(np.nan_to_num(unusable.numbers(title, "count", optional=True)) for title in sizes) if sizes else 1
        )
        lost = labels.loc[unusable.cells.index].assign(buildings=buildings)
        cells = pd.concat([cells, undamaged_rows(ws, survey["census"], cells, lost, left_out)], ignore_index=True)
    if not has_shaking and "assign_intensity" not in survey:
        note(
            f"{table.name}: it has no shaking, so it gives no curves. "
            "Name a column as `shaking`, or use `assign_intensity`."
        )
    return cells


def run(ws: Workspace) -> None:
    left_out, surveys = LeftOut(), ws.setting("study.surveys")
    tables = [read_survey(ws, survey, left_out) for survey in surveys]
    measure = next(
        (
            table["measure"].iloc[0]
            for table, survey in zip(tables, surveys, strict=True)
            if table["shaking"].notna().any() or "assign_intensity" in survey
        ),
        "EMS",
    )
    for table, survey in zip(tables, surveys, strict=True):
        if table["shaking"].notna().any():
            table["shaking"] = convert(
                ws, table["shaking"].to_numpy(), table["measure"].iloc[0], measure, survey["file"]
            )
    observations = pd.concat(tables, ignore_index=True).assign(measure=measure)
    if observations["scale"].nunique() > 1 or ws.setting("study.grades") == "ems98":
        observations = in_ems98(ws, observations)
    observations["class"] = one_spelling(observations["class"], "The surveys")
    ws.write("left_out", left_out.table())
    ws.write(ws.arguments["table"], observations[[*OBSERVATION_COLUMNS, "event"]])
