"""The ordinal probit model, fitted by maximum likelihood to intervals of grades.

P(D >= k) = Phi(slope * x - cut_k). One slope serves all grades, so the curves cannot cross.
"""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

MAX_GRADES = 16
BLOCK_ROWS = 16384  # keeps the working arrays in the processor's cache
FAR = 1e3  # stands for an infinite cut without making 0 * inf


@dataclass
class OrdinalFit:
    """`medians` and `grade_status` are by grade. `status` is ok, or names why the data give no fit."""

    status: str
    dispersion: float = np.nan
    medians: dict[int, float] = field(default_factory=dict)
    grade_status: dict[int, str] = field(default_factory=dict)
    slope_z: float = np.nan


def distinguishable_levels(low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """First and last grade of each run of grades that can hold probability (Turnbull 1976)."""
    starts, ends = np.flatnonzero(np.bincount(low)), np.flatnonzero(np.bincount(high))
    last = np.unique(ends[np.searchsorted(ends, starts)])
    return starts[np.searchsorted(starts, last, side="right") - 1], last


def derivatives(
    parameters: np.ndarray, x: np.ndarray, weights: np.ndarray, blocks: list[tuple[int, int, slice]]
) -> tuple[float, np.ndarray, np.ndarray]:
    """Log-likelihood, gradient and Hessian in (slope, cuts). A block holds rows between the same two cuts."""
    cuts = np.r_[-FAR, parameters[1:], FAR]
    size = len(cuts) + 1
    likelihood, gradient, hessian = 0.0, np.zeros(size), np.zeros((size, size))
    for below, above, rows in blocks:
        xs, w = x[rows], weights[rows]
        eta = parameters[0] * xs
        open_below, open_above = below == 0, above == len(cuts) - 1
        a, b = cuts[below] - eta, cuts[above] - eta
        if open_below or open_above:
            p = ndtr(b) if open_below else ndtr(-a)
        else:
            p = ndtr(np.minimum(b, -a)) - ndtr(np.minimum(a, -b))  # the nearer tail keeps its digits
        p = np.maximum(p, 1e-300)
        likelihood += w @ np.log(p)
        ga = np.zeros_like(p) if open_below else np.exp(-0.5 * a * a) / (-2.5066282746310002 * p)
        gb = np.zeros_like(p) if open_above else np.exp(-0.5 * b * b) / (2.5066282746310002 * p)
        haa, hbb, hab = -ga * (a + ga), -gb * (b + gb), -ga * gb
        wx, i, j = w * xs, below + 1, above + 1
        gradient[0] -= wx @ (ga + gb)
        gradient[i] += w @ ga
        gradient[j] += w @ gb
        hessian[0, 0] += (wx * xs) @ (haa + hbb + 2 * hab)
        hessian[0, i] -= wx @ (haa + hab)
        hessian[0, j] -= wx @ (hbb + hab)
        hessian[i, i] += w @ haa
        hessian[j, j] += w @ hbb
        hessian[i, j] += w @ hab
    free = np.r_[0, 2 : size - 1]
    hessian = hessian + np.triu(hessian, 1).T
    return likelihood, gradient[free], hessian[free][:, free]


def maximise(start: np.ndarray, x: np.ndarray, weights: np.ndarray, blocks: list) -> tuple[np.ndarray, float] | None:
    """Newton's method, halving steps that lose likelihood or disorder the cuts. Also returns the slope's variance."""
    parameters = start
    likelihood, gradient, hessian = derivatives(parameters, x, weights, blocks)
    for _ in range(60):
        try:
            covariance = np.linalg.inv(-hessian)
        except np.linalg.LinAlgError:
            return None
        step = covariance @ gradient
        if np.abs(step).max() < 1e-6:
            return parameters + step, covariance[0, 0]
        for _ in range(30):
            trial = parameters + step
            if (np.diff(trial[1:]) > 0).all():
                state = derivatives(trial, x, weights, blocks)
                if state[0] >= likelihood - 1e-12 * abs(likelihood):
                    break
            step /= 2
        else:
            return None
        parameters, (likelihood, gradient, hessian) = trial, state
    return None


def separation(x: np.ndarray, blocks: list[tuple[int, int, slice]], levels: int) -> str | None:
    """Name the case in which shaking orders the grades perfectly, so that the best slope is infinite."""
    spans = [(below, above, x[rows].min(), x[rows].max()) for below, above, rows in blocks]
    sides = [([s for s in spans if s[1] <= cut], [s for s in spans if s[0] >= cut]) for cut in range(1, levels)]
    if all(max(s[3] for s in under) <= min(s[2] for s in over) for under, over in sides):
        return "separation"
    if all(min(s[2] for s in under) >= max(s[3] for s in over) for under, over in sides):
        return "damage_falls"
    return None


def fit_ordinal(
    x: ArrayLike, grade_low: ArrayLike, grade_high: ArrayLike, buildings: ArrayLike, top_grade: int
) -> OrdinalFit:
    """Ordinal probit fit with merged grades as intervals (McCullagh 1980). `x` is intensity or ln(motion)."""
    weights = np.asarray(buildings, float)
    used = weights > 0
    values, weights = np.asarray(x, float)[used], weights[used]
    low, high = np.asarray(grade_low)[used].astype(np.uint8), np.asarray(grade_high)[used].astype(np.uint8)
    if not len(values):
        return OrdinalFit("no_data")
    if np.ptp(values) < 1e-12:
        return OrdinalFit("single_level")
    first, last = distinguishable_levels(low, high)
    if len(first) < 2:
        return OrdinalFit("single_grade")
    grades = np.arange(MAX_GRADES)
    codes = (np.searchsorted(first, grades) * MAX_GRADES).astype(np.uint8)[low]
    codes += np.searchsorted(last, grades, side="right").astype(np.uint8)[high]
    order = np.argsort(codes, kind="stable")
    centre = weights @ values / weights.sum()
    spread = np.sqrt(weights @ (values - centre) ** 2 / weights.sum())
    values, weights = (values[order] - centre) / spread, weights[order]
    blocks, mass, row, sizes = [], np.zeros(len(first)), 0, np.bincount(codes)
    for code in np.flatnonzero(sizes):
        below, above = divmod(int(code), MAX_GRADES)
        end = row + sizes[code]
        mass[below:above] += weights[row:end].sum() / (above - below)
        if above - below < len(first):
            blocks += [(below, above, slice(at, min(at + BLOCK_ROWS, end))) for at in range(row, end, BLOCK_ROWS)]
        row = end
    if trouble := separation(values, blocks, len(first)):
        return OrdinalFit(trouble)
    found = maximise(np.r_[0.0, ndtri(np.cumsum(mass)[:-1] / mass.sum())], values, weights, blocks)
    if found is None or not found[1] > 0:
        return OrdinalFit("not_converged")
    (slope, *cuts), variance = found
    if slope <= 0:
        return OrdinalFit("damage_falls")
    medians = {int(grade): centre + spread * cut / slope for grade, cut in zip(first[1:], cuts, strict=True)}
    statuses = {grade: why_missing(grade, low, high) for grade in range(1, top_grade + 1) if grade not in medians}
    return OrdinalFit("ok", spread / slope, medians, statuses, slope / np.sqrt(variance))


def why_missing(grade: int, low: np.ndarray, high: np.ndarray) -> str:
    """Why the data do not place the curve of a grade."""
    if ((low < grade) & (grade <= high)).any():
        return "merged_grades"
    return "always_exceeded" if low.min() >= grade else "empty_grade"
