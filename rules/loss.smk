"""Damage to money."""

for paper in ["pomonis2014", "penelis2002b", "kappos2016"]:
    plan.add(
        paper, "loss", "compute mean damage ratio curves of every set",
        raw=["methods/cost_factors"], results=["fragility"],
        writes=["damage_ratio"],
    )
plan.add(
    "penelis2002a", "loss", "compute mean damage ratio curves of every set",
    raw=["facts", "methods/cost_factors"], results=["fragility", "beta_index"], settings=["intensity.ductility"],
    writes=["damage_ratio"],
)
plan.add(
    "eleftheriadou2014", "loss", "compute the Attica scenarios and the statistical repair costs",
    raw=["table_[46]", "table_12", "printed/table_12", "methods/relations", "methods/cost_factors"],
    results=["observations", "exposure", "regions"],
    settings=["attica.code_zone_1959", "attica.damage_factor_shape"],
    writes=["scenarios", "demand", "unit_costs", "damage_factors"],
)
