# Curves fitted to the observations, beside the published ones.

BANDS = ["seed", "bootstrap.replicates"]

plan.add(
    "pomonis2014",
    "fragility",
    "refit ten classes on the paper's intensities and on ours",
    raw=["table_12", "printed/table_1[345]", "methods/damage_scales"],
    results=["samples", "samples_assigned"],
    settings=BANDS,
    writes=["fragility", "scores"],
)
plan.add(
    "penelis2002a",
    "fragility",
    "fit the exponential, beta and ordinal forms",
    raw=["materials", "facts", "methods/damage_scales"],
    results=["observations", "interpretations", "intensity"],
    settings=["intensity.ductility", *BANDS],
    writes=["fragility", "scores", "exponential", "beta_index"],
)

if plan.study.get("surveys"):
    plan.add(
        "study",
        "fit",
        "fit the curves and score them",
        raw=["methods/damage_scales"],
        results=["observations"],
        settings=["study.fit", "intensity.ductility"],
        writes=["parts/fitted", "parts/cells", "parts/surveys", "scores"],
        mem_mb=4000,
    )
    PARTS = plan.config["bootstrap"]["jobs"]
    for part in range(PARTS):
        plan.add(
            "study",
            "bootstrap",
            "refit to resampled surveys",
            part=str(part + 1),
            results=["parts/fitted", "parts/cells"],
            settings=BANDS,
            arguments={"part": part, "parts": PARTS},
            writes=[f"parts/draws_{part+1}"],
            mem_mb=2000,
            minutes=60,
        )

if plan.study:
    CHOICE = plan.study["fragility"]
    plan.add(
        "study",
        "fragility",
        "gather the curves",
        results=["parts/hybrid"] * bool(plan.study["hybrid"])
        + [f"{CHOICE.get('paper')}/fragility"] * ("paper" in CHOICE),
        files=[*plan.study_files("fragility"), *plan.outputs("fit", "fitted|cells"), *plan.outputs("bootstrap")],
        settings=["study.fragility", "bootstrap.replicates"],
        writes=["fragility", "parts/chosen", "parts/draws"],
    )
