"""EMS-98 intensity from the damage that buildings of known vulnerability suffered."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from trotos.methods.counts import round_half_up
from trotos.methods.macroseismic import binomial_exceedance, expected_grade, interval_probability

ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"]
SEARCHED = np.round(np.arange(1, 12.001, 0.01), 2)
LIKELIHOOD_DROP_95 = 1.92
MIN_DAMAGED = 10


def degree_label(intensity: float) -> str:
    """The nearest half degree as EMS-98 writes it: VII or VII-VIII."""
    halves = int(round_half_up(2 * intensity))
    return "-".join(ROMAN[degree - 1] for degree in sorted({halves // 2, (halves + 1) // 2}))


def likelihood_intensity(cells: pd.DataFrame, index: ArrayLike, ductility: float) -> tuple[float, float, float]:
    """Maximum-likelihood intensity and its 95 % limits, for binomial grades (Lagomarsino and Giovinazzi 2006).

    `index` is one vulnerability index, or one for each row. With no damage, or nothing but collapse, the likelihood
    has no peak: the intensity is NaN and one limit remains.
    """
    exceedance = binomial_exceedance(expected_grade(SEARCHED[:, None], np.atleast_1d(index), ductility))
    probability = interval_probability(exceedance, cells["grade_low"], cells["grade_high"])
    likelihood = np.log(np.maximum(probability, 1e-300)) @ cells["buildings"].to_numpy(float)
    best = int(likelihood.argmax())
    plausible = SEARCHED[likelihood >= likelihood[best] - LIKELIHOOD_DROP_95]
    return (SEARCHED[best] if 0 < best < len(SEARCHED) - 1 else np.nan), plausible[0], plausible[-1]


def statement_intensity(cells: pd.DataFrame, statements: pd.DataFrame, quantities: Mapping[str, float]) -> float:
    """Highest degree whose few/many/most statements hold (Grünthal 1998); half a degree less if only some do.

    A merged grade counts as its lowest member, so the result errs low.
    """
    intensity = np.nan
    for degree, claims in statements.groupby("degree"):
        hold = [
            cells["buildings"][cells["grade_low"] >= grade].sum() >= quantities[quantity] * cells["buildings"].sum()
            for grade, quantity in zip(claims["grade"], claims["quantity"], strict=True)
        ]
        if any(hold):
            intensity = degree if all(hold) else degree - 0.5
    return intensity


def class_intensities(
    observations: pd.DataFrame,
    indices: Mapping[str, float],
    statements: pd.DataFrame,
    quantities: Mapping[str, float],
    ductility: float,
) -> pd.DataFrame:
    """Both estimates for each place and `vulnerability_class` (Pomonis et al. 2014, section 4). Grades are EMS-98."""
    rows = []
    keys = ["place", "vulnerability_class", "grade_low", "grade_high"]
    counted = observations[observations["buildings"] > 0].groupby(keys, as_index=False, sort=False)["buildings"].sum()
    for place, at_place in counted.groupby("place", sort=False):
        joint = likelihood_intensity(at_place, at_place["vulnerability_class"].map(indices), ductility)[0]
        for letter, cells in at_place.groupby("vulnerability_class"):
            stated = statement_intensity(cells, statements[statements["class"] == letter], quantities)
            samples = cells["buildings"].sum(), cells["buildings"][cells["grade_low"] > 0].sum()
            rows.append(
                (place, letter, *likelihood_intensity(cells, indices[letter], ductility), *samples, stated, joint)
            )
    columns = [
        "place",
        "vulnerability_class",
        "intensity",
        "low",
        "high",
        "buildings",
        "damaged",
        "by_statements",
        "joint",
    ]
    return pd.DataFrame(rows, columns=columns)


def place_intensities(by_class: pd.DataFrame) -> pd.DataFrame:
    """Building-weighted means over classes (Pomonis et al. 2014, section 4).

    A class with hardly any damage says little however many buildings it has, so a place with one takes the joint
    maximum of all its classes. `low` to `high` spans the classes' own intervals, because classes disagree far more
    than sampling explains.
    """

    def weighted(group: pd.DataFrame, column: str) -> float:
        known = group.dropna(subset=column)
        return float(np.average(known[column], weights=known["buildings"])) if len(known) else np.nan

    rows = []
    for place, group in by_class.groupby("place", sort=False):
        telling = group[(group["damaged"] >= MIN_DAMAGED) & group["intensity"].notna()]
        method = "weighted" if len(telling) == len(group) else "joint"
        intensity = weighted(group, "intensity") if method == "weighted" else group["joint"].iloc[0]
        spanned = telling if len(telling) else group
        limits = np.fmin(spanned["low"].min(), intensity), np.fmax(spanned["high"].max(), intensity)
        degree = degree_label(intensity) if np.isfinite(intensity) else "not identified"
        rows.append(
            (place, intensity, *limits, group["buildings"].sum(), degree, weighted(group, "by_statements"), method)
        )
    return pd.DataFrame(
        rows, columns=["place", "intensity", "low", "high", "buildings", "degree", "by_statements", "method"]
    )


def shift_to_zone(intensity: ArrayLike, code_zone: ArrayLike, target_zone: int, step: float) -> np.ndarray:
    """Intensity that does the same damage to buildings designed for another zone (Pomonis et al. 2014, section 5.2)."""
    return np.asarray(intensity, float) - step * (np.asarray(code_zone, float) - target_zone)
