# The ledger, the report, the manifest and the archive.

if plan.study:
    plan.keep_only("study")
    plan.add(
        "",
        "report",
        "write the report",
        code="trotos.report.study_page",
        files=[
            "report/templates/*",
            "report/study.yaml",
            *plan.receipts(),
            *plan.outputs(pattern=r"^results/exhibits/.*\.csv$"),
            *plan.outputs("figures"),
        ],
        settings=["study"],
        writes=["report.html"],
    )
else:
    plan.add(
        "",
        "ledger",
        "compare every printed result with the computed one",
        code="trotos.audit.ledger",
        raw=[f"{paper}/printed/*" for paper in PAPERS],
        files=[f"report/catalogue/{paper}.yaml" for paper in PAPERS]
        + plan.outputs("exhibits", r"/(table_\w+|text)\.csv$"),
        writes=["ledger", "exhibits"],
    )
    plan.add(
        "",
        "report",
        "write the report",
        code="trotos.report.papers_page",
        files=[
            "report/templates/*",
            "report/catalogue/*",
            *plan.sources("raw/"),
            *plan.outside,
            *plan.receipts(),
            *plan.outputs("ledger"),
            *plan.outputs("exhibits", r"\.csv$"),
            *plan.outputs("figures"),
        ],
        writes=["report.html"],
    )

plan.add(
    "",
    "manifest",
    "record the checksum of every input, module and output",
    code="trotos.audit.manifest",
    files=[*plan.receipts(), *plan.outputs(), *plan.workflow_files()],
    arguments=plan.build_facts(),
    writes=["manifest.json"],
)

if not plan.study:
    plan.add(
        "",
        "archive",
        "pack the project and its results as an RO-Crate",
        code="trotos.audit.archive",
        files=[*plan.project_files(), *plan.outside, *plan.outputs(), *plan.receipts()],
        arguments=revision(),
        writes=["archive.zip"],
    )

plan.claim_outputs()
