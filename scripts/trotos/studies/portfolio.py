"""A study's stock, matched to the classes of its curves and to the sites of its shaking."""

from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase

import numpy as np
import pandas as pd
from scipy import sparse

from trotos.errors import InputError
from trotos.formats.exposure import exposure_columns, read_exposure
from trotos.formats.geojson import Areas, read_areas
from trotos.formats.shaking import Sites
from trotos.formats.values import fold
from trotos.formats.workspace import Workspace
from trotos.methods.geography import inside, nearest_sites
from trotos.methods.loss import missing_grades
from trotos.studies.costs import class_factors, curves_in_use
from trotos.studies.inputs import MAX_DISTANCE_KM, LeftOut, note, open_table, totals_rows


@dataclass
class Holding:
    """The part of the stock that one class of curves stands for.

    `rows` are its assets and `weights` their shares in it. `spread` has a row for each of them and a column for each
    of `sites`: it turns a result by site into one by asset.
    """

    name: str
    curves: pd.DataFrame
    factors: np.ndarray
    rows: np.ndarray
    weights: np.ndarray
    sites: np.ndarray
    spread: sparse.csr_array


def class_weights(ws: Workspace, names: list[str], with_curves: list[str]) -> pd.DataFrame:
    """Shares of each class of the stock in the classes of the curves. The first pattern that fits a name decides."""
    choice, rules = ws.setting("study.exposure").get("mapping"), pd.DataFrame(columns=["taxonomy", "class", "weight"])
    if choice and ws.has(f"study/{choice}"):
        table = open_table(ws, choice, ["taxonomy", "class", "risk_id", "conversion", "weight"])
        target = table.choose({}, "class", ["class", "risk_id", "conversion"], True)
        rules = table.typed({"taxonomy": "text", target: "text"}, ["taxonomy", target]).rename(
            columns={target: "class"}
        )
        rules["weight"] = table.numbers("weight", "fraction") if table.find("weight") else 1.0
        table.refuse(
            (rules.groupby("taxonomy")["weight"].transform("sum") - 1).abs() > 0.005,
            "taxonomy",
            "its weights must add up to 1",
        )
    elif choice:
        if not ws.has(f"raw/methods/{choice}.csv"):
            raise InputError(
                f"exposure.mapping: there is no mapping '{choice}'. Use gem_pomonis2014, gem_kappos2016, or a CSV."
            )
        rules = ws.raw(f"methods/{choice}")
        note(f"The classes of the stock are matched to the curves by {choice}, which is our judgement: an assumption.")
    patterns = {
        pattern: list(zip(own["class"], own["weight"] / own["weight"].sum(), strict=True))
        for pattern, own in rules.groupby("taxonomy", sort=False)
    }
    spelled, rows = {fold(name): name for name in with_curves}, []
    for name in names:
        targets = patterns.get(name) or next(
            (own for pattern, own in patterns.items() if fnmatchcase(name, pattern)), [(name, 1.0)]
        )
        rows += [
            (name, target if target in with_curves else spelled.get(fold(target), target), weight)
            for target, weight in targets
            if weight
        ]
    return pd.DataFrame(rows, columns=["stock", "curves", "weight"]).groupby(["stock", "curves"], as_index=False).sum()


def site_areas(ws: Workspace) -> Areas:
    """The areas of the map, joined into the sites of the stock where a crosswalk says so."""
    about, crosswalk = ws.setting("study.map"), ws.setting("study.exposure").get("crosswalk")
    areas = read_areas(ws.path(f"study/{about['file']}"), about["file"], about.get("name", "name"))
    if not crosswalk:
        return areas
    table = open_table(ws, crosswalk, ["site", "area"])
    pairs = table.typed({"site": "text", "area": "text"}, ["site", "area"])
    table.refuse(
        ~pairs["area"].isin(list(areas)),
        "area",
        f"{about['file']} has no such area. It has: {', '.join(list(areas)[:40])}",
    )
    return {site: [polygon for area in own for polygon in areas[area]] for site, own in pairs.groupby("site")["area"]}


class Portfolio:
    def __init__(self, ws: Workspace, sites: Sites, about_sites: dict) -> None:
        about = ws.setting("study.exposure")
        self.file, self.left_out = about["file"], LeftOut()
        self.curves = curves_in_use(ws)
        self.with_curves = list(self.curves["class"].unique())
        self.areas = site_areas(ws) if ws.setting("study.map") else {}
        table = open_table(ws, about, exposure_columns(about), keep_all=about.get("wide", False))
        table = self.left_out.drop(
            table,
            totals_rows(table, [table.choose(about.get("columns", {}), key) for key in ("site", "class")]),
            "a total",
        )
        self.assets = read_exposure(table, about)
        self.whole_value = self.assets["value"].sum()
        self.weights = class_weights(ws, list(self.assets["class"].unique()), self.with_curves)
        self.require_curves(about.get("without_curves") == "leave_out")
        self.placing = self.spread_over(sites) if about.get("spread") else self.place_at(sites, about_sites)
        used = self.weights["curves"][self.weights["stock"].isin(self.assets["class"].unique())]
        self.factors = class_factors(ws, self.curves[self.curves["class"].isin(used)])
        self.classes = pd.Categorical(self.assets["class"])

    def leave(self, unwanted: np.ndarray, reason: str) -> None:
        if unwanted.all():
            raise InputError(
                f"{self.file}: no asset is left: {reason}. Check the stock, and that lon and lat are not swapped."
            )
        share_pct = 100 * self.assets["value"][unwanted].sum() / (self.whole_value or 1)
        self.left_out.add(self.file, self.assets.index[unwanted].unique(), f"{reason} ({share_pct:.3g} % of the value)")
        self.assets = self.assets[~unwanted]

    def require_curves(self, leave_out: bool) -> None:
        lacking = (
            self.weights[~self.weights["curves"].isin(self.with_curves)]
            .drop_duplicates("stock")
            .set_index("stock")["curves"]
        )
        if len(lacking) and not leave_out:
            shares = (
                100 * self.assets.groupby("class")["value"].sum()[lacking.index] / (self.whole_value or 1)
            ).sort_values(ascending=False)
            listed = "; ".join(
                name + f" as {lacking[name]}" * (lacking[name] != name) + f" ({share:.3g} %)"
                for name, share in shares.items()
            )
            raise InputError(
                f"{self.file}: these classes have no curve (share of the value): "
                f"{listed}. There are curves for {', '.join(self.with_curves)}. "
                "Give a `mapping`, or set `without_curves: leave_out`."
            )
        self.leave(self.assets["class"].isin(lacking.index).to_numpy(), f"no curve for {', '.join(lacking.index)}")

    def place_at(self, sites: Sites, about: dict) -> sparse.csr_array:
        """By coordinates where both sides have them; else by name. Ids of assets and of sites are no common names."""
        if "lon" in self.assets and sites.coordinates is not None:
            limit_km = about.get("max_distance_km", MAX_DISTANCE_KM)
            index, distance_km = nearest_sites(self.assets[["lon", "lat"]].to_numpy(), sites.coordinates)
            self.leave(distance_km > limit_km, f"more than {limit_km:g} km from any site of {about['file']}")
            index = index[distance_km <= limit_km]
        elif sites.names is not None:
            index = sites.names.get_indexer(self.assets["site"])
            if (index < 0).any():
                first = (index < 0).argmax()
                where = (
                    f"{self.file}, row {self.assets.index[first]}, column "
                    f"'site', value '{self.assets['site'].iloc[first]}'"
                )
                raise InputError(
                    f"{where}: {about['file']} has no such site ({(index < 0).sum()} rows in all). "
                    "Add it, or correct the name."
                )
        else:
            raise InputError(
                f"{self.file}: {about['file']} gives its sites by coordinates. "
                "Add lon and lat to the stock, or set `spread` with a `map`."
            )
        return sparse.csr_array(
            (np.ones(len(index)), index, np.arange(len(index) + 1)), (len(index), len(sites.values))
        )

    def spread_over(self, sites: Sites) -> sparse.csr_array:
        if sites.coordinates is None or not self.areas:
            raise InputError(
                "exposure.spread: it needs a `map` of areas, and shaking at sites with lon and lat. Add them."
            )
        members = np.array([inside(sites.coordinates, polygons) for polygons in self.areas.values()])
        covered = [name for name, own in zip(self.areas, members, strict=True) if own.any()]
        for known, reason in (
            (list(self.areas), "the map has no area named"),
            (covered, "no site of shaking lies inside"),
        ):
            lost = ~self.assets["site"].isin(known)
            self.leave(lost.to_numpy(), f"{reason} {', '.join(self.assets['site'][lost].unique()[:20])}")
        note(
            "Assumption: the stock of each area is spread evenly over the sites inside it. "
            "Real buildings cluster in towns."
        )
        evenly = sparse.csr_array(members / np.maximum(members.sum(axis=1, keepdims=True), 1))
        return evenly[pd.Index(list(self.areas)).get_indexer(self.assets["site"])]

    def holdings(self) -> Iterator[Holding]:
        for name, own in self.weights.groupby("curves"):
            weights = (
                own.set_index("stock")["weight"]
                .reindex(self.classes.categories, fill_value=0)
                .to_numpy()[self.classes.codes]
            )
            if len(rows := np.flatnonzero(weights)):
                placing = self.placing[rows]
                sites = np.unique(placing.indices)
                yield Holding(
                    name,
                    self.curves[self.curves["class"] == name],
                    self.factors[name],
                    rows,
                    weights[rows],
                    sites,
                    placing[:, sites],
                )

    def about(self, holding: Holding, loss: float, outside: float) -> dict:
        """What a reader must know to trust one class's loss."""
        missing = ", ".join(f"D{grade}" for grade in missing_grades(holding.curves, len(holding.factors)))
        if missing:
            note(f"Class '{holding.name}' has no curve for {missing}, so its loss is a lower bound.")
        amounts = {
            column: self.assets[column].to_numpy()[holding.rows] @ holding.weights for column in ("buildings", "value")
        }
        has_range = holding.curves[["valid_low", "valid_high"]].notna().any(axis=None)
        return {
            "class": holding.name,
            **amounts,
            "loss": loss,
            "outside": outside if has_range else np.nan,
            "bound": f"lower: no curve for {missing}" if missing else "",
        }
