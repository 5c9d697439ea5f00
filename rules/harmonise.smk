# Survey tables to counts of buildings by class, place and interval of grades.

plan.add(
    "pomonis2014",
    "harmonise",
    "count the buildings of four surveys",
    raw=["table_[4-9]", "surveys", "facts", "methods/damage_scales"],
    writes=["observations"],
)
plan.add(
    "penelis2002a",
    "harmonise",
    "count Thessaloniki in its four readings, and Aegion",
    raw=["table_2", "table_6", "*_samples", "facts"],
    writes=["observations", "interpretations"],
)
plan.add(
    "eleftheriadou2014",
    "harmonise",
    "rebuild the Attica stock and count the damage of 1999",
    raw=["table_[1-58]", "rc_stock", "census_by_intensity", "facts", "methods/damage_scales"],
    writes=["observations", "exposure", "regions", "completed"],
)

if plan.study.get("surveys"):
    ASSIGNED = any("assign_intensity" in survey for survey in plan.study["surveys"])
    COUNTED = "parts/unshaken" if ASSIGNED else "observations"
    plan.add(
        "study",
        "harmonise",
        "read the surveys",
        raw=["methods/damage_scales", "methods/relations"],
        files=plan.study_files("surveys"),
        settings=["study.surveys", "study.grades", "study.relation"],
        arguments={"table": COUNTED},
        writes=[COUNTED, "left_out"],
        mem_mb=4000,
    )
