"""Analysis scaled to observed damage."""

plan.add(
    "penelis2002b", "hybrid", "scale the analytical matrices from Thessaloniki and Aegion",
    raw=["table_[26]", "bins", "printed/table_9", "methods/displacement_limits"],
    results=["penelis2002a/interpretations"],
    settings=["masonry.threshold_dispersion", "masonry.scheme"],
    writes=["fragility", "matrices"],
)
plan.add(
    "kappos2016", "hybrid", "gather the published curves",
    raw=["printed/table_3"],
    writes=["fragility"],
)
