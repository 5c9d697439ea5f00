"""Surveys on any damage scale to one table of observations, in which merged grades stay intervals."""

from collections.abc import Sequence

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from trotos.errors import InputError

OBSERVATION_COLUMNS = [
    "survey",
    "place",
    "class",
    "grade_low",
    "grade_high",
    "buildings",
    "shaking",
    "measure",
    "scale",
]
CELL = ["grade_low", "grade_high"]


def observation_rows(intervals: Sequence[tuple[int, int]], counts: ArrayLike, **labels: object) -> pd.DataFrame:
    """Observations of one class at one place: a row for each interval of grades."""
    rows = pd.DataFrame(list(intervals), columns=CELL).assign(buildings=counts, **labels)
    return rows.reindex(columns=list(dict.fromkeys([*OBSERVATION_COLUMNS, *labels])))


def to_ems98(observations: pd.DataFrame, scales: pd.DataFrame) -> pd.DataFrame:
    """Grades as EMS-98 intervals, through the table of scales (Pomonis et al. 2014, sections 2 and 5.3)."""
    result = observations.copy()
    for scale in sorted(set(observations["scale"]) - {"ems98"}):
        steps, rows = scales[scales["grades"] == scale], observations["scale"] == scale
        for end, pick in (("low", "min"), ("high", "max")):
            mapping = steps.groupby(f"grade_{end}")[f"ems98_{end}"].agg(pick)
            result.loc[rows, f"grade_{end}"] = observations.loc[rows, f"grade_{end}"].map(mapping).astype(int)
    return result.assign(scale="ems98")


def grades_from_cost_ratio(cost_ratios: ArrayLike, upper_limits: ArrayLike) -> np.ndarray:
    """The first grade whose upper limit a cost ratio does not exceed (Penelis et al. 2002a, Table 1)."""
    return np.searchsorted(np.asarray(upper_limits, float), np.asarray(cost_ratios, float), side="left")


def move_by_tag(counts: ArrayLike, leaving_d4: int, leaving_d5: int, green_tagged: int, label: str) -> np.ndarray:
    """Rebuilt but green-tagged buildings go to D2, yellow-tagged to D3 (Penelis et al. 2002a, section 4.1)."""
    moved = np.asarray(counts) + np.array(
        [0, 0, green_tagged, leaving_d4 + leaving_d5 - green_tagged, -leaving_d4, -leaving_d5]
    )
    if (moved < 0).any() or green_tagged > leaving_d4 + leaving_d5:
        raise InputError(f"{label}: more buildings are moved than D4 and D5 hold. Lower the moves.")
    return moved


def raise_slight_damage(counts: ArrayLike) -> np.ndarray:
    """Unrepaired slight damage: D1 is raised to equal D2, out of D0 (Penelis et al. 2002a, section 4.1)."""
    result = np.array(counts)
    shift = min(max(result[2] - result[1], 0), result[0])
    result[:2] += [-shift, shift]
    return result


def split_top_level(shares: ArrayLike, lower_fraction: float) -> np.ndarray:
    """Divide everything from D4 up between D4 and D5 in a fixed ratio (Penelis et al. 2002a, section 4.2)."""
    values = np.asarray(shares, float)
    return np.r_[values[:4], values[4:].sum() * np.array([lower_fraction, 1 - lower_fraction])]


def mean_grade(shares: ArrayLike) -> float:
    """Mean damage grade of fractions listed from D0 up (Penelis et al. 2002a, section 4.1)."""
    values = np.asarray(shares, float)
    return float(values @ np.arange(len(values)))


def cumulate(shares: ArrayLike) -> np.ndarray:
    """Shares at or above each grade; grades run along the first axis."""
    return np.cumsum(np.asarray(shares, float)[::-1], axis=0)[::-1]


def exceedance_points(observations: pd.DataFrame, top_grade: int, by: Sequence[str] = ("place",)) -> pd.DataFrame:
    """Observed P(D >= grade) of each sample. A sample that merges a grade with the one below gives no point."""
    keys = ["class", *by, "shaking"]
    points = []
    for grade in range(1, top_grade + 1):
        reached = observations["grade_low"] >= grade
        hidden = ~reached & (observations["grade_high"] >= grade)
        sums = (
            observations.assign(share=observations["buildings"] * reached, hidden=observations["buildings"] * hidden)
            .groupby(keys, sort=False)[["buildings", "share", "hidden"]]
            .sum()
            .reset_index()
        )
        sums = sums[(sums["hidden"] == 0) & (sums["buildings"] > 0)]
        points.append(sums.assign(grade=grade, share=sums["share"] / sums["buildings"]).drop(columns="hidden"))
    return pd.concat(points, ignore_index=True)


def drop_small_samples(observations: pd.DataFrame, min_buildings: int) -> pd.DataFrame:
    """Keep a class at a place only if it has enough buildings (Pomonis et al. 2014, sections 3.3 and 5.1)."""
    return observations[
        observations.groupby(["survey", "place", "class"])["buildings"].transform("sum") >= min_buildings
    ]


def select_classes(observations: pd.DataFrame, min_buildings: int, min_levels: int) -> pd.DataFrame:
    """Which classes have large samples at enough distinct intensities (Pomonis et al. 2014, section 5.1)."""
    usable = drop_small_samples(observations, min_buildings).groupby("class")
    table = pd.DataFrame(
        {
            "buildings": observations.groupby("class")["buildings"].sum(),
            "in large samples": usable["buildings"].sum(),
            "intensities": usable["shaking"].nunique(),
        }
    ).fillna(0)
    return table.assign(selected=np.where(table["intensities"] >= min_levels, "yes", "no"))


def pool_surveys(tables: Sequence[pd.DataFrame]) -> pd.DataFrame:
    """Join observation tables, refusing two accounts of one survey: its buildings would count twice."""
    seen: set[str] = set()
    for table in tables:
        if twice := seen & set(table["survey"]):
            raise InputError(f"The survey '{min(twice)}' is given twice. Keep one account of it.")
        seen |= set(table["survey"])
    return pd.concat(tables, ignore_index=True)
