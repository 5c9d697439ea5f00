# EMS-98 intensity from the damage.

EMS98 = ["methods/damage_scales", "methods/vulnerability_classes", "methods/ems98_statements"]
ASSIGNMENT = ["intensity.ductility", "intensity.quantities", "surveys.min_buildings"]

plan.add(
    "pomonis2014",
    "intensity",
    "assign an intensity to each event",
    raw=["families", "table_12", "surveys", "printed/table_11", *EMS98],
    results=["observations"],
    settings=[*ASSIGNMENT, "intensity.zone_shift"],
    writes=["intensity", "class_intensity", "samples", "samples_assigned"],
)
plan.add(
    "penelis2002a",
    "intensity",
    "assign an intensity to each event",
    raw=["materials", *EMS98],
    results=["observations"],
    settings=ASSIGNMENT,
    writes=["intensity", "class_intensity"],
)

if plan.study.get("surveys") and ASSIGNED:
    plan.add(
        "study",
        "intensity",
        "assign an intensity to each place",
        raw=["methods/relations", *EMS98],
        results=["parts/unshaken"],
        settings=[*ASSIGNMENT[:2], "study.surveys", "study.relation"],
        writes=["intensity", "class_intensity", "observations"],
        mem_mb=4000,
    )
