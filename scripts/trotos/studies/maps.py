"""Losses by area or by point, as GeoJSON and as the map of the report."""

import numpy as np
import pandas as pd

from trotos.formats.chart import Chart, Panel
from trotos.formats.geojson import areas_text, points_text, unplaced_text
from trotos.formats.shaking import Sites
from trotos.formats.workspace import Workspace
from trotos.methods.geography import inside
from trotos.stages.exhibits import write_exhibit
from trotos.studies.inputs import note
from trotos.studies.portfolio import Portfolio

MAX_POINTS = 2500


def thinned(points: pd.DataFrame, column: str) -> pd.DataFrame:
    """Too many points for a page are summed on a grid."""
    if len(points) <= MAX_POINTS:
        return points
    cells = [pd.cut(points[axis], int(MAX_POINTS**0.5), labels=False) for axis in ("lon", "lat")]
    return points.groupby(cells).agg({"lon": "mean", "lat": "mean", "value": "sum", column: "sum"})


def outline(polygons: list[list[np.ndarray]], step_deg: float) -> list[np.ndarray]:
    """Outer rings without the points that a page could not tell apart."""
    rings = [np.round(polygon[0] / step_deg) * step_deg for polygon in polygons]
    return [ring[np.r_[True, np.diff(ring, axis=0).any(axis=1)]] for ring in rings]


def write_map(ws: Workspace, portfolio: Portfolio, sites: Sites, losses: pd.DataFrame, column: str, name: str) -> None:
    """By area if the study has a map, else by point; a stock with no coordinates at all gets bars by site."""
    table, label = (
        losses[["site", "buildings", "value", column]].copy(),
        f"{column.replace('_', ' ').capitalize()} (% of value)",
    )
    if "lon" in portfolio.assets:
        table[["lon", "lat"]] = portfolio.assets[["lon", "lat"]].to_numpy()
    elif sites.coordinates is not None:
        table[["lon", "lat"]] = portfolio.placing @ sites.coordinates
    sums, panel = ["buildings", "value", column], Panel("", "Longitude (°)", "Latitude (°)")
    if portfolio.areas:
        table["area"] = table["site"].where(table["site"].isin(list(portfolio.areas))).astype(object)
        for area, polygons in portfolio.areas.items() if "lon" in table else ():
            table.loc[table["area"].isna() & inside(table[["lon", "lat"]].to_numpy(), polygons), "area"] = area
        if len(lost := table["site"][table["area"].isna()].unique()):
            note(
                "Sites in no area of the map are in the tables but not on it: "
                f"{', '.join(lost[:10])} ({len(lost)} in all)."
            )
        places = table.groupby("area", as_index=False)[sums].sum()
        ws.write_text(f"{name}.geojson", areas_text(places, portfolio.areas))
        ratios = (100 * places[column] / places["value"]).set_axis(places["area"])
        extent_deg = np.ptp(
            np.concatenate([polygon[0] for polygons in portfolio.areas.values() for polygon in polygons]), axis=0
        ).max()
        for area, polygons in portfolio.areas.items():
            panel.area(outline(polygons, extent_deg / 500), ratios.get(area, np.nan), area)
    elif "lon" in table:
        places = table.groupby(["lon", "lat"], as_index=False).agg({"site": "first", **dict.fromkeys(sums, "sum")})
        ws.write_text(f"{name}.geojson", points_text(places))
        shown = thinned(places, column)
        panel.dots(shown["lon"], shown["lat"], 100 * shown[column] / shown["value"], label)
    else:
        places = table.groupby("site", as_index=False)[sums].sum()
        ws.write_text(f"{name}.geojson", unplaced_text(places))
        largest = places.nlargest(25, column).set_index("site")
        panel = Panel("The sites with the largest losses; the stock has no coordinates", label, "")
        panel.bars((100 * largest[column] / largest["value"]).to_frame(label), sideways=True, legend=False)
    largest = places.nlargest(40, column).set_index("area" if "area" in places else "site")[sums]
    write_exhibit(
        ws, f"exhibits/table_{name}_places", largest.assign(**{label: 100 * largest[column] / largest["value"]})
    )
    panel.scale = label
    stamp = "Assumed: stock spread evenly over each area" if ws.setting("study.exposure").get("spread") else ""
    write_exhibit(ws, f"exhibits/figure_{name}_map", Chart([panel], panel_height_in=4.6, stamp=stamp))
