"""Areas from GeoJSON, and results as GeoJSON."""

import json
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.formats import limits

Areas = dict[str, list[list[np.ndarray]]]  # name: polygons, each a list of rings


def read_areas(path: Path, name: str, key: str) -> Areas:
    limits.check_file(path, name, limits.MAX_DOCUMENT_BYTES)
    areas: Areas = {}
    try:
        for number, feature in enumerate(json.loads(path.read_bytes())["features"], start=1):
            properties, shape = feature["properties"] or {}, feature["geometry"] or {}
            if key not in properties:
                raise InputError(
                    f"{name}, feature {number}: it has no property '{key}'. "
                    f"Set `name` under `map` to one of: {', '.join(properties)}."
                )
            if shape.get("type") not in ("Polygon", "MultiPolygon"):
                raise InputError(f"{name}, feature {number}: it is not an area. Keep only polygons.")
            polygons = [shape["coordinates"]] if shape["type"] == "Polygon" else shape["coordinates"]
            rings = [[np.array(ring, float)[:, :2] for ring in polygon] for polygon in polygons]
            if not all((np.abs(ring) <= [180, 90]).all() for polygon in rings for ring in polygon):
                raise InputError(f"{name}, feature {number}: its coordinates are not degrees. Save it in WGS 84.")
            areas.setdefault(str(properties[key]).strip(), []).extend(rings)
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(f"{name}: it is not a GeoJSON collection of areas ({error!r}). Save it again.") from None
    return areas


def collection(geometries: Iterable[str], properties: pd.DataFrame) -> str:
    rows = properties.to_json(orient="records", lines=True, force_ascii=False).split("\n") if len(properties) else []
    features = (
        f'{{"type":"Feature","geometry":{geometry},"properties":{row}}}'
        for geometry, row in zip(geometries, rows, strict=False)
    )
    return '{"type":"FeatureCollection","features":[\n' + ",\n".join(features) + "\n]}\n"


def points_text(table: pd.DataFrame) -> str:
    shapes = (
        f'{{"type":"Point","coordinates":[{lon},{lat}]}}' for lon, lat in zip(table["lon"], table["lat"], strict=True)
    )
    return collection(shapes, table.drop(columns=["lon", "lat"]))


def areas_text(table: pd.DataFrame, areas: Areas) -> str:
    shapes = (
        json.dumps({"type": "MultiPolygon", "coordinates": areas[name]}, default=np.ndarray.tolist)
        for name in table["area"]
    )
    return collection(shapes, table)


def unplaced_text(table: pd.DataFrame) -> str:
    return collection(["null"] * len(table), table)
