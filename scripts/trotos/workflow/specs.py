"""The spec that tells a job what it may read and write.

A spec holds the content hash of every source and imported module, and the settings that the step reads.
It is an input of its rule and is rewritten only when it changes, so exactly the affected jobs rerun.
"""

import hashlib
from functools import reduce
from pathlib import Path

from trotos.errors import InputError
from trotos.formats.documents import json_text, read_json, sha256, write_text
from trotos.workflow.imports import imported_files
from trotos.workflow.plan import Plan, Step

STATE = Path(".snakemake/trotos")


def spec(plan: Plan, step: Step) -> str:
    if step.name not in plan.specs:
        code = ["scripts/run_step.py", *imported_files(["trotos.workflow.runner", *step.modules])]
        sources = [name for name in step.inputs if not name.startswith("results/")] + code
        if missing := [name for name in sources if not Path(plan.locate(name)).is_file()]:
            raise InputError(
                f"{missing[0].removeprefix('study/')}: there is no such file. Restore it, or correct its name."
            )
        plan.specs[step.name] = json_text(
            {
                **{key: getattr(step, key) for key in ("name", "group", "stage", "purpose", "modules", "arguments")},
                "inputs": {name: plan.locate(name) for name in step.inputs},
                "outputs": {name: plan.locate(name) for name in step.outputs},
                "receipt": next(map(plan.locate, step.receipts), None),
                "settings": {key: reduce(dict.__getitem__, key.split("."), plan.config) for key in step.settings},
                "sources": {name: [plan.locate(name), plan.checksum(Path(plan.locate(name)))] for name in sources},
                "packages": plan.packages,
            }
        )
    return plan.specs[step.name]


def fingerprint(plan: Plan, step: Step) -> str:
    return hashlib.sha256(spec(plan, step).encode()).hexdigest()


def write_spec(plan: Plan, step: Step) -> str:
    path = STATE / f"{step.name}.json"
    if not path.is_file() or path.read_bytes() != spec(plan, step).encode():
        write_text(path, spec(plan, step))
    return path.as_posix()


def clear_leftovers(plan: Plan) -> None:
    """Remove old error messages, and results of ours that no step makes any longer."""
    for message in STATE.glob("*.error"):
        message.unlink()
    wanted = {*plan.outputs(), *plan.receipts()}
    for receipt in Path(plan.locate("results/provenance")).glob("*.json"):
        for name, made in read_json(receipt)["outputs"].items():
            path = Path(plan.locate(name))
            ours = name.startswith("results/") and ".." not in path.parts[-len(Path(name).parts) :]
            if ours and name not in wanted and path.is_file() and sha256(path) == made["sha256"]:
                path.unlink()
        if f"results/provenance/{receipt.name}" not in wanted:
            receipt.unlink()


def failures() -> str:
    """The messages of failed jobs, to be shown last, below Snakemake's own account."""
    messages = {path.read_text(encoding="utf-8") for path in STATE.glob("*.error")}
    return "\n".join(f"\nerror: {message}" for message in sorted(messages))
