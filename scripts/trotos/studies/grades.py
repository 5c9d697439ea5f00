"""The damage of a survey's rows as intervals of grades, whichever way the file gives it."""

import re

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats.tables import Table, header_key
from trotos.formats.values import grade_key, parse_grade
from trotos.formats.workspace import Workspace
from trotos.methods.counts import counts_from_percentages
from trotos.methods.harmonisation import grades_from_cost_ratio
from trotos.stages.scales import scale_labels
from trotos.studies.inputs import note, open_table


class Scale:
    """A built-in damage scale, or a study's own: a CSV of label, grade_low and grade_high in EMS-98 grades."""

    def __init__(self, ws: Workspace, name: str) -> None:
        scales = ws.raw("methods/damage_scales")
        if ws.has(f"study/{name}"):
            table = open_table(ws, name, ["label", "grade", "grade_low", "grade_high"])
            low, high = ("grade", "grade") if table.find("grade") else ("grade_low", "grade_high")
            own = table.typed({"label": "text", low: "count", high: "count"}, ["label"])
            table.refuse(
                (own[high] > 5) | (own[low] > own[high]), high, "write EMS-98 grades from 0 to 5, the lower first"
            )
            scales = own.assign(
                grade_low=own[low], grade_high=own[high], scale=name, aliases="", grades="ems98", ratio_up_to=np.nan
            )
        else:
            name = next(
                (known for known in scales["scale"] if header_key(known) == header_key(name.replace("-", ""))), name
            )
        rows = scales[scales["scale"] == name]
        if rows.empty:
            raise InputError(
                f"There is no scale '{name}'. "
                f"Use one of {', '.join(scales['scale'].unique())}, or name a CSV of your own."
            )
        self.labels, self.grades, self.ratio_limits = (
            scale_labels(rows, name),
            rows["grades"].iloc[0],
            rows["ratio_up_to"].dropna(),
        )

    def interval(self, label: str, where: str) -> tuple[int, int]:
        try:
            return parse_grade(label, self.labels)
        except ValueError as error:
            raise InputError(f"{where}, column '{label}': {error}.") from None

    def columns_in(self, table: Table, checked: bool) -> list[str]:
        """The headers that are grades. One that only starts like a grade is refused, unless a total checks the rest."""
        found = []
        for title in table.cells:
            try:
                parse_grade(title, self.labels)
            except ValueError:
                if not checked and grade_key(re.split(r"[ (_:]", title)[0]) in self.labels:
                    self.interval(title, table.name)
                continue
            found.append(title)
        return found


def by_building(table: Table, scale: Scale, damage: str, buildings: str | None) -> pd.DataFrame:
    if len(scale.ratio_limits):
        in_per_cent = table.text(damage).str.endswith("%").all()
        ratios = table.numbers(damage, "percent") / 100 if in_per_cent else table.numbers(damage, "fraction")
        intervals = np.repeat(grades_from_cost_ratio(ratios, scale.ratio_limits)[:, None], 2, axis=1)
    else:
        intervals = table.parsed(damage, lambda cell: parse_grade(cell, scale.labels))
    cells = pd.DataFrame(intervals, table.cells.index, ["grade_low", "grade_high"])
    return cells.assign(buildings=table.numbers(buildings, "count") if buildings else 1)


def by_grade(table: Table, scale: Scale, titles: list[str], total: str | None, in_per_cent: bool) -> pd.DataFrame:
    """An empty cell is a grade that the row does not use, as where one file holds several schemes."""
    intervals = [scale.interval(title, table.name) for title in titles]
    values = np.column_stack(
        [table.numbers(title, "percent" if in_per_cent else "count", optional=True) for title in titles]
    )
    for at, (title, (low, high)) in enumerate(zip(titles, intervals, strict=True)):
        for other, (other_low, other_high) in enumerate(intervals[:at]):
            if low <= other_high and other_low <= high and (low, high) != (other_low, other_high):
                table.refuse(
                    (values[:, at] > 0) & (values[:, other] > 0),
                    title,
                    f"its grades overlap those of '{titles[other]}'. List only one of the two",
                )
    if in_per_cent:
        values, intervals = from_percentages(table, titles, np.nan_to_num(values), intervals, total)
    elif total:
        stated = table.numbers(total, "count", optional=True)
        wrong = np.isfinite(stated) & (stated != np.nansum(values, axis=1))
        table.refuse(
            wrong,
            total,
            f"the grades add up to {np.nansum(values[wrong.argmax()]):.0f}. "
            "Correct the counts, or the list under `counts`",
        )
    elif np.isnan(values).any():
        note(
            f"{table.name}: {np.isnan(values).sum()} empty counts are "
            "read as no buildings; a column `total` would check that."
        )
    parts = [
        pd.DataFrame({"grade_low": low, "grade_high": high, "buildings": own}, table.cells.index)
        for (low, high), own in zip(intervals, values.T, strict=True)
    ]
    return pd.concat(parts).dropna().astype(int)


def from_percentages(
    table: Table, titles: list[str], shares: np.ndarray, intervals: list, total: str | None
) -> tuple[np.ndarray, list]:
    if not total:
        raise InputError(
            f"{table.name}: percentages need the number of buildings. Name its column as `total` under `columns`."
        )
    lowest = min(low for low, _ in intervals)
    decimals = next((places for places in range(4) if np.allclose(shares, shares.round(places))), 4)
    totals, excess = table.numbers(total, "count"), shares.sum(axis=1) - 100
    wrong = (totals > 0) & ((excess if lowest else abs(excess)) > max(0.5, len(titles) * 0.5 * 10.0**-decimals))
    table.refuse(
        wrong, titles[-1], f"the row's percentages add up to {100 + excess[wrong.argmax()]:g}. They must make 100"
    )
    if lowest:
        note(f"{table.name}: the percentages start at D{lowest}; the rest of each total is taken to be below that.")
    counts = [
        counts_from_percentages(row, n, decimals, with_remainder=lowest > 0, label=f"{table.name}, row {number}")
        if n
        else np.zeros(len(row) + (lowest > 0))
        for number, row, n in zip(table.cells.index, shares, totals, strict=True)
    ]
    return np.array(counts, float), [(0, lowest - 1)] * (lowest > 0) + intervals
