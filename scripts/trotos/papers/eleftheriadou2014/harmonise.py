"""Section 2 and Table 8: the Attica stock by type, its spread over the regions, and the damage of 1999."""

import numpy as np
import pandas as pd

from trotos.formats.values import parse_intensity
from trotos.formats.workspace import Workspace
from trotos.methods.stock import cross_margins, fit_margins
from trotos.stages.scales import scale_labels

BANDS = ["V", "VI", "VII", "VIII", "IX"]


def exposure(ws: Workspace) -> pd.DataFrame:
    """Buildings by type, period and floors, taking period, height and pilotis as independent."""
    periods, heights = ws.keyed("eleftheriadou2014/table_2"), ws.keyed("eleftheriadou2014/table_3")
    rows = []
    for period, bands in cross_margins(periods["RC"], heights["RC"]).iterrows():
        known = ws.keyed("eleftheriadou2014/rc_stock").loc[period]
        middle = bands["3-5"] * known.iloc[:3].to_numpy() / known.iloc[:3].sum()
        for floors, buildings in enumerate([bands["1"], bands["2"], *middle, bands["6+"]], start=1):
            for ground, share_pct in (("regular", 100 - known["pilotis_pct"]), ("pilotis", known["pilotis_pct"])):
                rows.append(
                    (f"RC {period} {ground}", period, floors, buildings * share_pct / 100, known["floor_area_m2"])
                )
    materials = ws.keyed("eleftheriadou2014/table_1")["buildings"].drop("RC")
    brick, floor_area_m2 = (
        materials["brick or block"] / materials.sum(),
        ws.facts("eleftheriadou2014")["masonry_floor_area_m2"],
    )
    for period, bands in cross_margins(periods["other"], heights["other"]).iterrows():
        for floors, buildings in zip([1, 2, 3, 6], bands, strict=True):
            for name, share in (("brick masonry", brick), ("stone and other", 1 - brick)):
                rows.append((name, period, floors, buildings * share, floor_area_m2))
    table = pd.DataFrame(rows, columns=["class", "period", "floors", "buildings", "area_m2"])
    table["area_m2"] *= table["floors"] * table["buildings"]
    table["survey_type"] = table["class"].map(ws.keyed("eleftheriadou2014/table_4")["survey_type"])
    return table.assign(basis="rebuilt from census margins")


def regions(ws: Workspace, stock: float) -> pd.DataFrame:
    """Each band's census spread over its regions evenly; the rest of the stock goes to the regions below V."""
    table = ws.raw("eleftheriadou2014/table_5")
    table["band"] = np.maximum(np.floor(table["intensity"]), 4)
    census = ws.keyed("eleftheriadou2014/census_by_intensity")["buildings"].astype(float)
    census[4.0] = max(stock - census.sum(), 0)
    table["buildings"] = (
        table["band"].map(census) * table["regions"] / table.groupby("band")["regions"].transform("sum")
    )
    return table.assign(basis="assumed: equal regions within a band")


def completed(damage: pd.DataFrame, stock: pd.DataFrame, groups: pd.DataFrame) -> pd.DataFrame:
    """Table 8 with its undamaged buildings, under two assumptions about the unpublished stock by type and intensity.

    uniform: the same mix of types everywhere. fitted: the mix of the damaged buildings, fitted to both census margins.
    Where an assumption leaves fewer buildings than were damaged, none is undamaged.
    """
    damaged = damage.pivot_table("buildings", "shaking", "class", "sum")
    census = groups.groupby("band")["buildings"].sum().reindex(damaged.index, fill_value=0)
    intensity = (groups["intensity"] * groups["buildings"]).groupby(groups["band"]).sum() / census
    types, tables = stock.groupby("survey_type")["buildings"].sum().rename_axis("class"), []
    for name, assumed in {
        "uniform": cross_margins(census, types),
        "fitted": fit_margins(damaged, census, types),
    }.items():
        undamaged = (assumed - damaged).round().clip(lower=0).stack().rename("buildings").reset_index()
        undamaged = undamaged.merge(damage[["shaking", "place", "survey", "measure", "scale"]].drop_duplicates())
        table = pd.concat(
            [undamaged.assign(grade_low=0, grade_high=0, basis="assumed"), damage.assign(basis="observed")]
        )
        tables.append(table.assign(assumption=name, shaking=table["shaking"].map(intensity)))
    return pd.concat(tables).drop(columns="damage")


def damage_of_1999(ws: Workspace) -> pd.DataFrame:
    damage = ws.raw("eleftheriadou2014/table_8").melt(["damage", "type"], BANDS, "place", "buildings")
    labels = scale_labels(ws.raw("methods/damage_scales"), "athens1999")
    damage[["grade_low", "grade_high"]] = [labels[level] for level in damage["damage"]]
    return damage.rename(columns={"type": "class"}).assign(
        survey="athens1999",
        shaking=damage["place"].map(parse_intensity),
        measure="MMI",
        scale="eppo+",
        basis="damaged buildings only",
    )


def run(ws: Workspace) -> None:
    stock = exposure(ws)
    ws.write("eleftheriadou2014/exposure", stock)
    groups = regions(ws, stock["buildings"].sum())
    ws.write("eleftheriadou2014/regions", groups)
    ws.write("eleftheriadou2014/completed", completed(damage_of_1999(ws), stock, groups))
    ws.begin(damage_of_1999)
    ws.write("eleftheriadou2014/observations", damage_of_1999(ws))
