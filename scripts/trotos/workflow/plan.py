"""The steps that the rule files declare, and the spec that tells each job what it may read and write.

A spec holds the content hash of every source and imported module, and the settings that the step reads.
It is an input of its rule and is rewritten only when it changes, so exactly the affected jobs rerun.
"""

import hashlib
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, reduce
from importlib.metadata import version
from pathlib import Path

from trotos import __version__
from trotos.errors import InputError
from trotos.formats.documents import json_text, read_json, read_yaml, sha256, write_text
from trotos.formats.schemas import validate
from trotos.home import HOME, PACKAGE, source_path
from trotos.workflow.imports import imported_files, module_file
from trotos.workflow.ownership import claim
from trotos.workflow.revision import revision
from trotos.workflow.study import load_study, named_files

PAPERS = ["pomonis2014", "penelis2002a", "penelis2002b", "kappos2016", "eleftheriadou2014"]
PACKAGES = ["jinja2", "matplotlib", "numba", "numpy", "pandas", "pyarrow", "python-calamine", "scipy", "snakemake"]
CURVE_PAPERS = PAPERS[:4]
STATE = Path(".snakemake/trotos")
checksum = cache(sha256)


@dataclass
class Step:
    name: str
    group: str
    stage: str
    purpose: str
    modules: list[str]
    inputs: list[str]
    outputs: list[str]
    settings: Sequence[str]
    arguments: dict
    threads: int = 1
    mem_mb: int = 1000
    minutes: int = 15
    priority: int = 0

    @property
    def receipts(self) -> list[str]:
        """The manifest and the archive hold the receipts, and so have none."""
        return [f"results/provenance/{self.name}.json"] * (self.stage not in ("manifest", "archive"))


def merged(base: dict, overrides: dict) -> dict:
    return base | {
        key: merged(base[key], value) if isinstance(base.get(key), dict) else value for key, value in overrides.items()
    }


class Plan:
    def __init__(self, config: dict) -> None:
        validate(config, "config", "config")
        self.config = config
        self.steps: list[Step] = []
        self.specs: dict[str, str] = {}
        self.outside: dict[str, Path] = {}
        self.packages = {name: version(name) for name in PACKAGES}
        self.study: dict = {}
        self.folder = Path.cwd()  # where the user's relative paths start
        if "study" in config:
            path = Path(config["study"]).absolute()
            self.study, self.folder = load_study(path, CURVE_PAPERS), path.parent
            self.study_file = self.bring(f"study/{path.name}", path)
            overrides = self.study.pop("settings", {})
            validate(overrides, "config", f"{path.name}, settings")
            self.config = merged(config, overrides) | {"results": config["results"]}
            self.config["study"] = self.study

    def study_files(self, *sections: str) -> list[str]:
        return [self.bring(f"study/{name}", name) for section in sections for name in named_files(self.study[section])]

    def keep_only(self, group: str) -> None:
        """Drop the steps that a group does not need, which leaves the papers only where a study borrows their curves."""
        needed, kept = {name for step in self.steps if step.group == group for name in step.outputs}, []
        while more := [step for step in self.steps if step not in kept and needed & set(step.outputs)]:
            kept += more
            needed |= {name for step in more for name in step.inputs}
        self.steps = [step for step in self.steps if step in kept]
        self.outside = {name: path for name, path in self.outside.items() if name in needed or name == self.study_file}

    def claim_outputs(self) -> None:
        """The results folder of a checkout is ours; one named by --out may hold anything."""
        if self.config["results"] == ".":
            claim([path for step in self.steps for path in self.output_paths(step)], self.outside.values())

    def locate(self, name: str) -> str:
        """The path of a file with a portable name."""
        if name.startswith("results/"):
            return Path(self.config["results"], name.removeprefix("results/")).as_posix()
        path = self.outside.get(name) or source_path(name)
        return (path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path).as_posix()

    def bring(self, name: str, path: str | Path) -> str:
        """Give a user's file a portable name."""
        self.outside[name] = self.folder / path
        return name

    def add_analysis(self, group: str, files: Sequence[str] = (), arguments: dict | None = None) -> None:
        """Declare the steps from records to analytical loss curves, with the analyses split over `analysis.jobs`."""
        folder, parts = self.config["motions"]["folder"], self.config["analysis"]["jobs"]
        records = (
            [
                self.bring(f"records/{path.name}", path)
                for path in sorted((self.folder / folder).glob("[!.]*"))
                if path.is_file()
            ]
            if folder
            else []
        )
        if folder and not records:
            raise InputError(
                f"motions.folder: there are no records in '{folder}'. Correct the path, or leave it empty."
            )
        self.add(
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
            self.add(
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
        self.add(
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

    def expand(self, pattern: str) -> list[str]:
        if pattern in self.outside or not re.search(r"[*\[]", pattern):
            return [pattern]
        found = sorted(path for path in HOME.glob(pattern) if path.is_file() and not re.search(r"^[.~#]|~$", path.name))
        return [path.relative_to(HOME).as_posix() for path in found]

    def add(
        self,
        group: str,
        stage: str,
        purpose: str,
        *,
        writes: Sequence[str],
        raw: Sequence[str] = (),
        results: Sequence[str] = (),
        files: Sequence[str] = (),
        settings: Sequence[str] = (),
        code: str | Sequence[str] = (),
        arguments: dict | None = None,
        part: str = "",
        **resources: int,
    ) -> None:
        """Declare a step. Tables are named without .csv, and lie in the group's folder unless they name another."""
        folder = f"{group}/" if group not in ("", "study") else ""

        def qualified(name: str) -> str:
            own = "/" not in name or name.startswith(("printed/", "exhibits/", "parts/"))
            return (folder if own else "") + name + ("" if re.search(r"\.[a-z]+$", name) else ".csv")

        tables = [name for pattern in raw for name in self.expand(f"raw/{qualified(pattern)}")]
        schemas = [f"raw/{name.split('/')[1]}/tables.yaml" for name in tables]
        others = [name for pattern in files for name in self.expand(pattern)]
        inputs = sorted({*tables, *schemas, *others, *(f"results/{qualified(name)}" for name in results)})
        default = f"trotos.papers.{group}.{stage}" if folder else f"trotos.studies.{stage}"
        modules = [code] if isinstance(code, str) else list(code) or [default]
        name = "_".join(filter(None, [group or "write", stage, part]))
        outputs = [f"results/{qualified(table)}" for table in writes]
        self.steps.append(
            Step(name, group, stage, purpose, modules, inputs, outputs, settings, arguments or {}, **resources)
        )

    def add_exhibits(self, group: str, results: Sequence[str] = (), **inputs: list[str]) -> None:
        """Declare the two steps that make a catalogue's exhibits: their data, then their pictures."""
        names = list(read_yaml(HOME / f"report/catalogue/{group}.yaml")["exhibits"]) + ["text"] * (group in PAPERS)
        figures = [f"exhibits/{name}" for name in names if "figure" in name]
        builders = [f"trotos.papers.{group}.{kind}" for kind in ("tables", "figures", "extras", "text")]
        own = [name.removeprefix("results/") for name in self.outputs(pattern=f"^results/{group}/(?!parts/)")]
        self.add(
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
        self.add_figures(group, figures)

    def add_study_exhibits(self) -> None:
        """The exhibits of report/study.yaml for which the study has results."""
        made = [name for step in self.steps if step.group == "study" for name in step.outputs]
        has = {
            name.removeprefix("results/")
            .removesuffix(".csv")
            .replace("scenario_left", "left")
            .replace("annual_left", "left")
            for name in made
        }
        has |= {"other_curves"} if self.study["fragility"] != {"set": "fitted"} else set()
        names = [
            f"exhibits/{name}"
            for name, about in read_yaml(HOME / "report/study.yaml")["exhibits"].items()
            if about["needs"] in has
        ]
        figures = [name for name in names if "figure" in name]
        names = [name for name in names if f"results/{name}.csv" not in made]  # the maps come with their losses
        self.add(
            "study",
            "exhibits",
            "compute the tables and the data of the figures",
            code=[
                "trotos.stages.exhibits",
                *filter(module_file, ["trotos.studies.curve_exhibits", "trotos.studies.loss_exhibits"]),
            ],
            files=made,
            writes=[*names, *(f"{name}.json" for name in figures if name in names)],
            mem_mb=2000,
        )
        self.add_figures("study", figures)

    def add_figures(self, group: str, figures: list[str]) -> None:
        charts, pictures = [f"{name}.json" for name in figures], [f"{name}.svg" for name in figures]
        self.add(group, "figures", "draw the figures", code="trotos.report.plots", results=charts, writes=pictures)

    def outputs(self, stage: str | None = None, pattern: str = "") -> list[str]:
        return [
            name
            for step in self.steps
            if stage in (None, step.stage)
            for name in step.outputs
            if re.search(pattern, name)
        ]

    def sources(self, prefix: str) -> list[str]:
        return sorted({name for step in self.steps for name in step.inputs if name.startswith(prefix)})

    def receipts(self) -> list[str]:
        return [name for step in self.steps for name in step.receipts]

    def workflow_files(self) -> list[str]:
        return [
            "Snakefile",
            "rules/*.smk",
            "config/*.yaml",
            "uv.lock",
            *imported_files([__name__]),
            *([self.study_file] if self.study else []),
        ]

    def project_files(self) -> list[str]:
        """All that a rebuild elsewhere needs."""
        code = [
            f"scripts/trotos/{path.relative_to(PACKAGE).as_posix()}"
            for path in PACKAGE.rglob("*.py")
            if "bundled" not in path.relative_to(PACKAGE).parts
        ]
        named = [
            name
            for name in ("Makefile", "pyproject.toml", "README.md", "LICENSE", "CITATION.cff")
            if (HOME / name).is_file()
        ]
        return [
            *self.workflow_files(),
            *code,
            *named,
            "scripts/run_step.py",
            *(f"{folder}/**/*" for folder in ("config", "docs", "profiles", "raw", "report")),
        ]

    def build_facts(self) -> dict:
        """What the manifest records besides checksums."""
        config = {key: value for key, value in self.config.items() if key != "results"}
        locations = {
            name: Path(os.path.relpath(path, self.config["results"])).as_posix() for name, path in self.outside.items()
        }
        return {
            "config": config,
            "packages": {**self.packages, "trotos": __version__},
            "commit": revision()["commit"],
            "locations": locations,
        }

    def source_paths(self, step: Step) -> list[str]:
        return [self.locate(name) for name in step.inputs if not name.startswith("results/")]

    def result_paths(self, step: Step) -> list[str]:
        return [self.locate(name) for name in step.inputs if name.startswith("results/")]

    def output_paths(self, step: Step) -> list[str]:
        return [self.locate(name) for name in step.outputs + step.receipts]

    def spec(self, step: Step) -> str:
        if step.name not in self.specs:
            code = ["scripts/run_step.py", *imported_files(["trotos.workflow.runner", *step.modules])]
            sources = [name for name in step.inputs if not name.startswith("results/")] + code
            if missing := [name for name in sources if not Path(self.locate(name)).is_file()]:
                raise InputError(
                    f"{missing[0].removeprefix('study/')}: there is no such file. Restore it, or correct its name."
                )
            self.specs[step.name] = json_text(
                {
                    **{
                        key: getattr(step, key) for key in ("name", "group", "stage", "purpose", "modules", "arguments")
                    },
                    "inputs": {name: self.locate(name) for name in step.inputs},
                    "outputs": {name: self.locate(name) for name in step.outputs},
                    "receipt": next(map(self.locate, step.receipts), None),
                    "settings": {key: reduce(dict.__getitem__, key.split("."), self.config) for key in step.settings},
                    "sources": {name: [self.locate(name), checksum(Path(self.locate(name)))] for name in sources},
                    "packages": self.packages,
                }
            )
        return self.specs[step.name]

    def fingerprint(self, step: Step) -> str:
        return hashlib.sha256(self.spec(step).encode()).hexdigest()

    def write_spec(self, step: Step) -> str:
        path = STATE / f"{step.name}.json"
        if not path.is_file() or path.read_bytes() != self.spec(step).encode():
            write_text(path, self.spec(step))
        return path.as_posix()

    def targets(self) -> dict[str, list[str]]:
        """The outputs of each stage and each paper."""
        targets: dict[str, list[str]] = {}
        for step in self.steps:
            for target in filter(None, [step.stage, step.group, "exhibits" if step.stage == "figures" else ""]):
                targets.setdefault(target, []).extend(self.output_paths(step))
        return targets

    def clear_leftovers(self) -> None:
        """Remove old error messages, and results of ours that no step makes any longer."""
        for message in STATE.glob("*.error"):
            message.unlink()
        wanted = {*self.outputs(), *self.receipts()}
        for receipt in Path(self.locate("results/provenance")).glob("*.json"):
            for name, made in read_json(receipt)["outputs"].items():
                path = Path(self.locate(name))
                ours = name.startswith("results/") and ".." not in path.parts[-len(Path(name).parts) :]
                if ours and name not in wanted and path.is_file() and sha256(path) == made["sha256"]:
                    path.unlink()
            if f"results/provenance/{receipt.name}" not in wanted:
                receipt.unlink()

    def failures(self) -> str:
        """The messages of failed jobs, to be shown last, below Snakemake's own account."""
        messages = {path.read_text(encoding="utf-8") for path in STATE.glob("*.error")}
        return "\n".join(f"\nerror: {message}" for message in sorted(messages))
