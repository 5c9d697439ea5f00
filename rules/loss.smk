# Damage to money.

for paper in ["pomonis2014", "penelis2002b", "kappos2016"]:
    plan.add(
        paper,
        "loss",
        "compute mean damage ratio curves of every set",
        raw=["methods/cost_factors"],
        results=["fragility"],
        writes=["damage_ratio"],
    )
plan.add(
    "penelis2002a",
    "loss",
    "compute mean damage ratio curves of every set",
    raw=["facts", "methods/cost_factors"],
    results=["fragility", "beta_index"],
    settings=["intensity.ductility"],
    writes=["damage_ratio"],
)
plan.add(
    "eleftheriadou2014",
    "loss",
    "compute the Attica scenarios and the statistical repair costs",
    raw=["table_[46]", "table_12", "printed/table_12", "methods/relations", "methods/cost_factors"],
    results=["observations", "exposure", "regions"],
    settings=["attica.code_zone_1959", "attica.damage_factor_shape"],
    writes=["scenarios", "demand", "unit_costs", "damage_factors"],
)
plan.add(
    "athens1999",
    "loss",
    "predict the damage of 1999 with each set of curves",
    raw=["*", "methods/relations"],
    results=[
        *(f"eleftheriadou2014/{name}" for name in ["completed", "regions", "exposure", "unit_costs"]),
        *(f"{paper}/fragility" for paper in ["pomonis2014", "penelis2002a", "kappos2016"]),
    ],
    settings=["hybrid.relation"],
    writes=["prediction"],
)

STOCK = {
    "raw": ["methods/cost_factors", "methods/relations", "methods/gem_*", "kappos2016/facts"],
    "mem_mb": 4000,
    "minutes": 60,
}
STOCK_SETTINGS = ["study.exposure", "study.map", "study.cost_factors", "study.relation"]

if plan.study.get("scenario"):
    plan.add(
        "study",
        "scenario",
        "compute the damage and loss of the scenario",
        results=["parts/chosen", "parts/draws"],
        files=plan.study_files("exposure", "scenario", "map"),
        settings=[*STOCK_SETTINGS, "study.scenario", "seed"],
        writes=[
            "losses",
            "loss_by_class",
            "scenario_left_out",
            "losses.geojson",
            "exhibits/table_losses_places",
            "exhibits/figure_losses_map",
            "exhibits/figure_losses_map.json",
        ],
        **STOCK,
    )

if plan.study.get("hazard"):
    plan.add(
        "study",
        "annual",
        "compute the average annual loss",
        results=["parts/chosen"],
        files=plan.study_files("exposure", "hazard", "map"),
        settings=[*STOCK_SETTINGS, "study.hazard", "study.retrofit"],
        writes=[
            "annual",
            "annual_by_class",
            "annual_left_out",
            "annual.geojson",
            "exhibits/table_annual_places",
            "exhibits/figure_annual_map",
            "exhibits/figure_annual_map.json",
        ]
        + ["retrofit"] * bool(plan.study["retrofit"]),
        **STOCK,
    )

if plan.study.get("export"):
    plan.add(
        "study",
        "export",
        "write the curves for OpenQuake",
        raw=["methods/cost_factors"],
        results=["parts/chosen"],
        settings=["study.cost_factors"],
        writes=[
            f"openquake/{name}" for name in ["fragility.xml", "vulnerability.xml", "consequences", "taxonomy_mapping"]
        ],
    )
