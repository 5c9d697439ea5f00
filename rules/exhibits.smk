# The tables of the catalogue, the data of its figures, and their pictures.
#
# Of a paper's printed results, the exhibits may read only those declared here as inputs.

EXHIBIT_INPUTS = {
    "pomonis2014": {
        "raw": ["printed/table_11", "methods/relations"],
        "settings": ["surveys.min_buildings", "event_records"],
        "files": [plan.bring(f"events/{event}", about["file"]) for event, about in config["event_records"].items()],
    },
    "penelis2002a": {"raw": [], "settings": ["intensity.ductility"]},
    "penelis2002b": {
        "raw": ["methods/relations", "methods/displacement_limits"],
        "results": ["penelis2002a/interpretations", "penelis2002a/observations"],
    },
    "kappos2016": {
        "raw": [
            "printed/text",
            "methods/displacement_limits",
            "methods/rc_classes",
            "methods/code_spectra",
            "penelis2002b/table_2",
        ]
    },
    "eleftheriadou2014": {"raw": ["printed/table_7"]},
    "athens1999": {"raw": [], "settings": ["hybrid.athens_stock"]},
}

for paper, declared in EXHIBIT_INPUTS.items():
    add_exhibits(plan, paper, **{**declared, "raw": ["*", *declared["raw"]]})

if plan.study:
    add_study_exhibits(plan)
