"""Sections 4-7: demand, damage factors, the six cases of Table 7, and the unit costs of repair."""

import numpy as np
import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.counts import round_half_up
from trotos.methods.loss import code_change_factor, demand_shape, equivalent_area
from trotos.methods.relations import find_relation

CM_S2_PER_G = 981  # the paper's own rounding
SCENARIOS = [1, 2, 3, 4]


def demand(ws: Workspace) -> pd.DataFrame:
    table = ws.result("eleftheriadou2014/regions")
    pga_g = find_relation(ws.raw("methods/relations"), "koliopoulos1998_pga", CM_S2_PER_G).motion(table["intensity"])
    return table.assign(
        ag_cm_s2=pga_g * CM_S2_PER_G, ao_cm_s2=table["design_pga_g"] * CM_S2_PER_G, demand=pga_g / table["design_pga_g"]
    )


def growth(ws: Workspace, groups: pd.DataFrame, at: np.ndarray) -> np.ndarray:
    """Damage factor relative to that at ag/ao = 1. The paper's curves are unpublished, so this is an assumption."""
    if ws.setting("attica.damage_factor_shape") == "linear":
        return np.asarray(at)
    damage = ws.result("eleftheriadou2014/observations")
    lost = (
        (damage["buildings"] * ws.cost_factors("pomonis2014_rc")[damage["grade_low"] - 1])
        .groupby(damage["shaking"])
        .sum()
    )
    bands = groups.assign(demand=groups["demand"] * groups["buildings"]).groupby("band")[["demand", "buildings"]].sum()
    bands = bands.assign(lost=lost).dropna()
    return demand_shape(at, bands["demand"] / bands["buildings"], bands["lost"] / bands["buildings"])


def scenarios(ws: Workspace, groups: pd.DataFrame) -> pd.DataFrame:
    stock = (
        ws.result("eleftheriadou2014/exposure")
        .groupby(["class", "period"], as_index=False, sort=False)["area_m2"]
        .sum()
    )
    cells = stock.merge(groups.assign(growth=growth(ws, groups, groups["demand"])), how="cross")
    cells["area_m2"] *= cells["buildings"] / groups["buildings"].sum()
    factors, old_g = ws.keyed("eleftheriadou2014/table_4"), ws.keyed("eleftheriadou2014/table_6").prod(axis=1)
    tables = []
    for event, relative in (("1999", cells["growth"]), ("ag/ao = 1", 1)):
        for soil in ("soil a", "soil b", "S = 1"):
            s_factor = np.ones(len(cells))
            if soil != "S = 1":
                before_1995_g = old_g[f"1959 zone {ws.setting('attica.code_zone_1959')} {soil}"]
                s_factor = code_change_factor(
                    cells["design_pga_g"]
                    / np.where(cells["period"] == "after 1995", old_g["1995 0.16 g"], before_1995_g)
                )
            for reading, s_used in (
                ("as printed", s_factor),
                ("back-solved", np.where(cells["class"].str.startswith("RC"), s_factor, 1)),
            ):
                table = cells[["class", "group", "area_m2"]].assign(case=f"{event}, {soil}", reading=reading)
                for number in SCENARIOS:
                    table[f"R{number}"] = equivalent_area(
                        cells["area_m2"], cells["class"].map(factors[f"MDF{number}"]) / 100 * relative, s_used
                    )
                tables.append(table.groupby(["case", "reading", "class", "group"], as_index=False, sort=False).sum())
    return pd.concat(tables)


def unit_costs(ws: Workspace) -> pd.DataFrame:
    """Table 12 with its pooled rows. The paper carries the means on as whole numbers."""
    samples = ws.raw("eleftheriadou2014/table_12")
    pooled = samples.drop(columns="study").groupby("damage", as_index=False, sort=False).sum().assign(study="both")
    table = pd.concat([samples, pooled], ignore_index=True)
    table["cost_eur_m2"] = 1e6 * table["cost_meur"] / table["area_m2"]
    table["mean_area_m2"] = table["area_m2"] / table["buildings"]
    # A cost printed to 0.001 M EUR can leave the rounding open (35.50); only then does the printed rate settle it.
    low, high = (round_half_up(1e6 * (table["cost_meur"] + slack) / table["area_m2"]) for slack in (-0.0005, 0.0005))
    printed = (table["damage"] + ", " + table["study"]).map(ws.printed("eleftheriadou2014", "table_12")["cost_eur_m2"])
    return table.assign(
        rounded_eur_m2=printed.fillna(table["cost_eur_m2"].round()).clip(low, high),
        rounded_m2=round_half_up(table["mean_area_m2"]),
    )


def run(ws: Workspace) -> None:
    ws.write("eleftheriadou2014/unit_costs", unit_costs(ws))
    ws.begin()
    groups, grid = demand(ws), np.linspace(0.05, 5, 100)
    ws.write("eleftheriadou2014/demand", groups)
    ws.write(
        "eleftheriadou2014/damage_factors",
        pd.DataFrame({"demand": grid, "growth": growth(ws, groups, grid), "basis": "assumed"}),
    )
    ws.write("eleftheriadou2014/scenarios", scenarios(ws, groups))
