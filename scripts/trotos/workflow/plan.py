"""The steps that the rule files declare, with the portable names of their files."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from importlib.metadata import version
from pathlib import Path

from trotos import __version__
from trotos.formats.documents import sha256
from trotos.formats.schemas import validate
from trotos.home import HOME, PACKAGE, source_path
from trotos.workflow.imports import imported_files
from trotos.workflow.ownership import claim
from trotos.workflow.revision import revision
from trotos.workflow.study import load_study, named_files

PAPERS = ["pomonis2014", "penelis2002a", "penelis2002b", "kappos2016", "eleftheriadou2014"]
PACKAGES = ["jinja2", "matplotlib", "numba", "numpy", "pandas", "pyarrow", "python-calamine", "scipy", "snakemake"]
CURVE_PAPERS = PAPERS[:4]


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
        self.checksum = cache(sha256)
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
        """Drop the steps that a group does not need, which leaves the papers only where a study borrows their
        curves.
        """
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
            *imported_files(["trotos.workflow.specs", "trotos.workflow.recipes"]),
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

    def targets(self) -> dict[str, list[str]]:
        """The outputs of each stage and each paper."""
        targets: dict[str, list[str]] = {}
        for step in self.steps:
            for target in filter(None, [step.stage, step.group, "exhibits" if step.stage == "figures" else ""]):
                targets.setdefault(target, []).extend(self.output_paths(step))
        return targets
