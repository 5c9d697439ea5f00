# Analysis scaled to observed damage.

plan.add(
    "penelis2002b",
    "hybrid",
    "scale the analytical matrices from Thessaloniki and Aegion",
    raw=["table_[26]", "bins", "printed/table_9", "methods/displacement_limits"],
    results=["penelis2002a/interpretations", "capacity"],
    settings=["masonry.threshold_dispersion", "masonry.scheme"],
    writes=["fragility", "matrices"],
)
plan.add(
    "kappos2016",
    "hybrid",
    "calibrate the analyses to the surveys",
    raw=[
        "printed/table_3",
        "table_1",
        "facts",
        "survey_classes",
        "loss_thresholds",
        "methods/rc_classes",
        "methods/relations",
        "methods/cost_factors",
    ],
    results=["analytical", "models", "pomonis2014/samples", "eleftheriadou2014/completed"],
    settings=["hybrid.relation", "hybrid.zero_cost_loss", "hybrid.fade", "hybrid.floor_per_g", "hybrid.athens_stock"],
    writes=["fragility", "observed_losses", "primary"],
)

if HYBRID:
    plan.add(
        "study",
        "hybrid",
        "calibrate the analysis to the surveys",
        raw=[
            "kappos2016/facts",
            "kappos2016/loss_thresholds",
            *(
                f"methods/{name}"
                for name in ["rc_classes", "relations", "cost_factors", "damage_scales", "code_spectra"]
            ),
        ],
        results=["parts/cells"] + ["analytical", "models", "spectra"] * ("analytical" not in HYBRID),
        files=plan.study_files("hybrid"),
        settings=[
            "study.hybrid",
            "study.relation",
            "study.cost_factors",
            "hybrid.zero_cost_loss",
            "hybrid.fade",
            "hybrid.floor_per_g",
        ],
        arguments={"class_table": next(iter(plan.study_files("hybrid")), None), "classes": HYBRID.get("classes")},
        writes=["parts/hybrid", "observed_losses", "primary"],
    )
