"""Seeded surveys with a known truth."""

import numpy as np
import pandas as pd

MEDIANS_G = [0.12, 0.22, 0.4]
DISPERSION = 0.7


def simulate(seed, places, buildings, merged=False, between_places=0.0):
    """`between_places` is the part of the dispersion that the buildings of a place share."""
    random = np.random.default_rng(seed)
    place = np.repeat(np.arange(places), buildings)
    shaking = np.exp(random.uniform(np.log(0.05), np.log(0.6), places))[place]
    scatter = between_places * random.standard_normal(places)[place]
    scatter += np.sqrt(DISPERSION**2 - between_places**2) * random.standard_normal(len(place))
    low = high = np.searchsorted(np.log(MEDIANS_G), np.log(shaking) + scatter)
    if merged:  # a third of the places merge D0-1, and another third D2-3
        low = np.where(((place % 3 == 0) & (high == 1)) | ((place % 3 == 1) & (high == 3)), high - 1, high)
        high = np.where(((place % 3 == 0) & (low == 0)) | ((place % 3 == 1) & (low == 2)), low + 1, low)
    rows = pd.DataFrame({"place": place, "shaking": shaking, "grade_low": low, "grade_high": high})
    counts = rows.value_counts(sort=False).rename("buildings").reset_index()
    return counts.assign(survey="s", measure="PGA", scale="ems98", **{"class": "x"})
