"""Curves fitted to the observations, beside the published ones."""

plan.add(
    "pomonis2014", "fragility", "refit ten classes on the paper's intensities and on ours",
    raw=["table_12", "families", "surveys", "printed/table_1[1345]", "methods/damage_scales"],
    results=["observations", "intensity"],
    settings=["intensity.zone_shift", "surveys.min_buildings"],
    writes=["fragility", "samples"],
)
plan.add(
    "penelis2002a", "fragility", "fit the exponential, beta and ordinal forms",
    raw=["materials", "facts", "methods/damage_scales"],
    results=["observations", "interpretations", "intensity"],
    settings=["intensity.ductility"],
    writes=["fragility", "exponential", "beta_index"],
)
