"""EMS-98 intensity from the damage."""

EMS98 = ["methods/damage_scales", "methods/vulnerability_classes", "methods/ems98_statements"]
ASSIGNMENT = ["intensity.ductility", "intensity.quantities", "surveys.min_buildings"]

plan.add(
    "pomonis2014", "intensity", "assign an intensity to each event",
    raw=["families", *EMS98], results=["observations"], settings=ASSIGNMENT,
    writes=["intensity", "class_intensity"],
)
plan.add(
    "penelis2002a", "intensity", "assign an intensity to each event",
    raw=["materials", *EMS98], results=["observations"], settings=ASSIGNMENT,
    writes=["intensity", "class_intensity"],
)
