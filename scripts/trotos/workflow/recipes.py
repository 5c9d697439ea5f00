"""Groups of steps that the papers and a study both declare."""

from collections.abc import Sequence

from trotos.errors import InputError
from trotos.formats.documents import read_yaml
from trotos.home import HOME
from trotos.workflow.imports import module_file
from trotos.workflow.plan import PAPERS, Plan


def add_analysis(plan: Plan, group: str, files: Sequence[str] = (), arguments: dict | None = None) -> None:
    """Declare the steps from records to analytical loss curves, with the analyses split over `analysis.jobs`."""
    folder, parts = plan.config["motions"]["folder"], plan.config["analysis"]["jobs"]
    records = (
        [
            plan.bring(f"records/{path.name}", path)
            for path in sorted((plan.folder / folder).glob("[!.]*"))
            if path.is_file()
        ]
        if folder
        else []
    )
    if folder and not records:
        raise InputError(f"motions.folder: there are no records in '{folder}'. Correct the path, or leave it empty.")
    for name in plan.config["motions"]["files"]:
        if f"records/{name}" not in plan.outside:
            raise InputError(f"motions.files: there is no record '{name}' in motions.folder. Correct or remove it.")
    plan.add(
        group,
        "motions",
        "prepare the records and their spectra",
        code="trotos.stages.motions",
        raw=["methods/code_spectra"],
        files=records,
        settings=["motions", "seed"],
        writes=["parts/accelerations", "records", "spectra"],
        priority=2,
    )
    drifts = [f"parts/drifts_{part + 1}" for part in range(parts)]
    for part, table in enumerate(drifts):
        plan.add(
            group,
            "analysis",
            "run the RC classes through every record and PGA",
            code="trotos.stages.analysis",
            part=str(part + 1),
            raw=["methods/rc_classes"],
            results=["parts/accelerations"],
            files=files,
            settings=["analysis.pga_range_g", "analysis.levels", "analysis.damping"],
            arguments={**(arguments or {}), "part": part, "parts": parts},
            writes=[table],
            threads=2,
            minutes=60,
            priority=2,
        )
    plan.add(
        group,
        "vulnerability",
        "price the drifts",
        code="trotos.stages.vulnerability",
        raw=[
            "methods/rc_classes",
            *(f"kappos2016/{name}" for name in ("cost_weights", "member_costs", "loss_thresholds")),
        ],
        results=drifts,
        files=files,
        arguments=arguments,
        writes=["analytical", "models"],
        priority=2,
    )


def add_exhibits(plan: Plan, group: str, results: Sequence[str] = (), **inputs: list[str]) -> None:
    """Declare the two steps that make a catalogue's exhibits: their data, then their pictures."""
    names = list(read_yaml(HOME / f"report/catalogue/{group}.yaml")["exhibits"]) + ["text"] * (group in PAPERS)
    figures = [f"exhibits/{name}" for name in names if "figure" in name]
    builders = [f"trotos.papers.{group}.{kind}" for kind in ("tables", "figures", "extras", "text")]
    own = [name.removeprefix("results/") for name in plan.outputs(pattern=f"^results/{group}/(?!parts/)")]
    plan.add(
        group,
        "exhibits",
        "compute the tables and the data of the figures",
        code=["trotos.stages.exhibits", *filter(module_file, builders)],
        results=[*own, *results],
        writes=[f"exhibits/{name}" for name in names] + [f"{name}.json" for name in figures],
        raw=inputs.get("raw", ()),
        settings=inputs.get("settings", ()),
        files=inputs.get("files", ()),
    )
    add_figures(plan, group, figures)


def add_study_exhibits(plan: Plan) -> None:
    """The exhibits of report/study.yaml for which the study has results."""
    made = [name for step in plan.steps if step.group == "study" for name in step.outputs]
    has = {
        name.removeprefix("results/")
        .removesuffix(".csv")
        .replace("scenario_left", "left")
        .replace("annual_left", "left")
        for name in made
    }
    has |= {"other_curves"} if plan.study["fragility"] != {"set": "fitted"} else set()
    names = [
        f"exhibits/{name}"
        for name, about in read_yaml(HOME / "report/study.yaml")["exhibits"].items()
        if about["needs"] in has
    ]
    figures = [name for name in names if "figure" in name]
    names = [name for name in names if f"results/{name}.csv" not in made]  # the maps come with their losses
    plan.add(
        "study",
        "exhibits",
        "compute the tables and the data of the figures",
        code=["trotos.stages.exhibits", "trotos.studies.curve_exhibits", "trotos.studies.loss_exhibits"],
        files=made,
        writes=[*names, *(f"{name}.json" for name in figures if name in names)],
        mem_mb=2000,
    )
    add_figures(plan, "study", figures)


def add_figures(plan: Plan, group: str, figures: list[str]) -> None:
    charts, pictures = [f"{name}.json" for name in figures], [f"{name}.svg" for name in figures]
    plan.add(group, "figures", "draw the figures", code="trotos.report.plots", results=charts, writes=pictures)
