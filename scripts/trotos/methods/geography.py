"""Points and areas in longitude and latitude."""

import numpy as np

EARTH_RADIUS_KM = 6371.0


def nearest_sites(points: np.ndarray, sites: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each row of lon, lat: the index of the nearest site, and its great-circle distance in km."""
    from scipy.spatial import KDTree

    def on_sphere(degrees: np.ndarray) -> np.ndarray:
        lon, lat = np.radians(degrees).T
        return np.c_[np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]

    chord, index = KDTree(on_sphere(sites)).query(on_sphere(points))
    return index, 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))


def inside(points: np.ndarray, polygons: list[list[np.ndarray]]) -> np.ndarray:
    """Which points lie in any of the polygons, each a list of rings, by counting crossings; holes are outside."""
    order = np.argsort(points[:, 1], kind="stable")
    (x, y), found = points[order].T, np.zeros(len(points), bool)
    for rings in polygons:
        odd = np.zeros(len(points), bool)
        for ring in rings:
            ends = np.roll(ring, 1, axis=0)
            spans = np.sort(np.searchsorted(y, np.c_[ring[:, 1], ends[:, 1]]), axis=1)
            for edge in np.flatnonzero(spans[:, 1] > spans[:, 0]):
                (x0, y0), (x1, y1), level = ring[edge], ends[edge], slice(*spans[edge])
                odd[level] ^= x[level] < x0 + (y[level] - y0) * (x1 - x0) / (y1 - y0)
        found[order] |= odd
    return found
