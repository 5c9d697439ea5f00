"""The manifest: what went into a build and what came out, gathered from the jobs' own receipts."""

from trotos.formats.documents import json_text, sha256
from trotos.formats.job import Job

FORMAT = 1


def run(job: Job) -> None:
    """An output's checksum is the one its job recorded, so a later edit to the file cannot be signed off."""
    inputs: dict[str, str] = {}
    outputs: dict[str, str] = {}
    modules = {name: checksum for name, (_, checksum) in job.spec["sources"].items()}
    for name in job.inputs("results/provenance/"):
        receipt = job.json(name)
        inputs |= {file: checksum for file, checksum in receipt["inputs"].items() if not file.startswith("results/")}
        modules |= receipt["modules"]
        outputs |= {file: made["sha256"] for file, made in receipt["outputs"].items()} | {name: sha256(job.path(name))}
    outputs = {name.removeprefix("results/"): checksum for name, checksum in outputs.items()}
    job.write_text(
        "manifest.json",
        json_text({"format": FORMAT, "inputs": inputs, "modules": modules, "outputs": outputs, **job.arguments}),
    )
