"""Checks a results folder against its manifest."""

from pathlib import Path

from trotos.audit.manifest import read_manifest
from trotos.formats.documents import read_json, sha256
from trotos.home import HOME, source_path


def changed_sources(folder: Path, manifest: dict) -> dict[str, str]:
    """The sources are those of the checkout that holds the folder, or else those of this installation."""
    parent = folder.resolve().parent
    home, changes = parent if (parent / "scripts/trotos").is_dir() else HOME, {}
    for name, checksum in (manifest["inputs"] | manifest["modules"]).items():
        path = folder / manifest["locations"][name] if name in manifest["locations"] else source_path(name, home)
        if not path.is_file():
            changes[name] = "missing"
        elif sha256(path) != checksum:
            changes[name] = "altered"
    return changes


def stale_outputs(receipts: list[dict], changed: set[str]) -> dict[str, str]:
    """The outputs that a rebuild would make again, each with a changed source that it depends on."""
    causes, known = {name: name for name in changed}, -1
    while known != len(causes):
        known = len(causes)
        for receipt in receipts:
            if cause := next(
                (causes[name] for name in [*receipt["inputs"], *receipt["modules"]] if name in causes), None
            ):
                causes = dict.fromkeys(receipt["outputs"], cause) | causes
    return {name.removeprefix("results/"): cause for name, cause in causes.items() if name not in changed}


def verify_folder(folder: Path) -> tuple[list[str], int]:
    """A line for each altered, missing or stale file, and the number of files checked."""
    manifest, problems, receipts = read_manifest(folder), [], []
    for name, checksum in manifest["outputs"].items():
        if not (folder / name).is_file():
            problems.append(f"missing  {name}")
        elif sha256(folder / name) != checksum:
            problems.append(f"altered  {name}")
        elif name.startswith("provenance/"):
            receipts.append(read_json(folder / name))
    sources = changed_sources(folder, manifest)
    problems += [f"{change}  {name} (a source)" for name, change in sources.items()]
    problems += [
        f"stale    {name} (depends on {cause})" for name, cause in sorted(stale_outputs(receipts, set(sources)).items())
    ]
    return problems, sum(len(manifest[part]) for part in ("inputs", "modules", "outputs"))
