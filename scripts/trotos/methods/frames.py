"""RC buildings as storey springs, sized from code base shear and geometry. Units: t, kN, m, s."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from trotos.methods.motions import G_M_S2

FRAME, WALL, INFILL = range(3)
HARDENING = 0.04
SMALLEST_STOREY = 0.4  # of the base strength: gravity and minimum sections govern the top storeys
FAILURE_DRIFT = {"frame": 0.04, "dual": 0.02}
INFILL_SLENDERNESS = 30  # height over thickness
INFILL_RESIDUAL = 0.1


@dataclass(frozen=True)
class Building:
    """`backbones[storey, kind]` is d1, f1, d2, f2, d3, f3 of a frame, wall or infill spring; zeros if there is none."""

    mass_t: np.ndarray
    height_m: np.ndarray
    backbones: np.ndarray
    p_delta_kn_m: np.ndarray
    dashpot_kn_s_m: np.ndarray
    mass_damping_per_s: float
    failure_m: np.ndarray


def stiffness_kn_m(backbones: np.ndarray) -> np.ndarray:
    return (backbones[..., 1] / np.maximum(backbones[..., 0], 1e-12)).sum(axis=1)


def circular_frequencies(mass_t: np.ndarray, storey_kn_m: np.ndarray) -> np.ndarray:
    to_drifts = (np.eye(len(mass_t)) - np.eye(len(mass_t), k=-1)) / np.sqrt(mass_t)
    return np.sqrt(np.linalg.eigvalsh(to_drifts.T @ (storey_kn_m[:, None] * to_drifts)))


def bilinear(yield_m: np.ndarray, strength_kn: np.ndarray) -> np.ndarray:
    ductility = np.array([1, 50, 100])
    points = [yield_m[:, None] * ductility, strength_kn[:, None] * (1 + HARDENING * (ductility - 1))]
    return np.stack(points, axis=-1).reshape(-1, 6) * (strength_kn[:, None] > 0)


def infill_backbone(height_m: np.ndarray, area_m2: float, strength_mpa: float) -> np.ndarray:
    """Cracking, peak and residual points of a brick panel in shear (the law of Panagopoulos's Greek frame models)."""
    cracking = 0.09 / (np.sqrt(strength_mpa) * (80 + INFILL_SLENDERNESS))
    cracking_mpa, peak_mpa = 1.71 * strength_mpa * (80 + INFILL_SLENDERNESS) * cracking, 0.22 * np.sqrt(strength_mpa)
    forces_kn = 1000 * area_m2 * np.array([cracking_mpa, peak_mpa, INFILL_RESIDUAL * peak_mpa])
    points = np.broadcast_arrays(np.outer(height_m, [cracking, 4.545 * cracking, 0.02]), forces_kn)
    return np.stack(points, axis=-1).reshape(-1, 6) * (area_m2 > 0)


def design_building(row: pd.Series, damping: float = 0.05) -> Building:
    """The model of one row of the class table, with the failure criteria of the paper (Kappos 2016, before equation 9).

    A storey fails when its columns or walls run out of ductility, or at the drift limit of its system.
    Rayleigh damping is set on the structure without infills, which would otherwise damp long after they have cracked.
    """
    height_m = np.r_[row["ground_storey_m"], np.full(row["storeys"] - 1, row["storey_m"])]
    mass_t = np.full(row["storeys"], float(row["floor_mass_t"]))
    loads = mass_t * (np.cumsum(height_m) if row["load_pattern"] == "triangular" else 1)
    shear = np.maximum(np.cumsum(loads[::-1])[::-1] / loads.sum(), SMALLEST_STOREY)
    strength_kn = shear * row["base_shear_g"] * row["overstrength"] * mass_t.sum() * G_M_S2
    backbones = np.stack(
        [
            bilinear(row["frame_yield_drift"] * height_m, (1 - row["wall_share"]) * strength_kn),
            bilinear(row["wall_yield_drift"] * height_m, row["wall_share"] * strength_kn),
            infill_backbone(height_m, row["infill_area_m2"], row["infill_mpa"]),
        ],
        axis=1,
    )
    if row["pilotis"] == "yes":
        backbones[0, INFILL] = 0
    bare_kn_m = stiffness_kn_m(backbones[:, :INFILL])
    omega = circular_frequencies(mass_t, bare_kn_m)[0]
    yield_drift = (
        min(row["frame_yield_drift"], row["wall_yield_drift"]) if row["wall_share"] else row["frame_yield_drift"]
    )
    failure_drift = min(
        row["ductility_capacity"] * yield_drift, FAILURE_DRIFT["dual" if row["wall_share"] else "frame"]
    )
    p_delta = np.cumsum(mass_t[::-1])[::-1] * G_M_S2 / height_m
    return Building(
        mass_t, height_m, backbones, p_delta, damping / omega * bare_kn_m, damping * omega, failure_drift * height_m
    )


def first_period_s(building: Building) -> float:
    return float(2 * np.pi / circular_frequencies(building.mass_t, stiffness_kn_m(building.backbones))[0])


def stable_step_s(building: Building) -> float:
    """Half the critical step of the central-difference method, allowing for the dashpots."""
    omega = circular_frequencies(building.mass_t, stiffness_kn_m(building.backbones))[-1]
    ratio = 2 * (building.dashpot_kn_s_m / building.mass_t).max() / omega
    return float((np.sqrt(1 + ratio**2) - ratio) / omega)
