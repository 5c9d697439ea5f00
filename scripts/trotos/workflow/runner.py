"""Runs one step from its spec, and writes the receipt that the audit trail is made of."""

import hashlib
import importlib
import inspect
import os
import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path
from types import CodeType
from typing import Any

from trotos.errors import DataWarning, InputError
from trotos.formats.documents import json_text, read_json, sha256, write_text
from trotos.formats.job import Job


def names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from names_in(constant)


def reachable(start: Any) -> dict[str, str]:
    """The functions of the package that a function refers to, directly or not, with their docstrings' summaries."""
    found: dict[str, str] = {}
    waiting = [start]
    while waiting:
        item = inspect.unwrap(waiting.pop())
        name = f"{item.__module__}.{item.__qualname__}"
        if name in found or not name.startswith("trotos.") or name.startswith(("trotos.formats.", "trotos.errors.")):
            continue
        found[name] = (
            " ".join((inspect.getdoc(item) or "").split("\n\n")[0].split()) if inspect.isfunction(item) else ""
        )
        if inspect.isclass(item):
            waiting += [member for member in vars(item).values() if inspect.isfunction(member) and member.__doc__]
            continue
        names = list(names_in(item.__code__))
        spaces = [
            item.__globals__,
            *(
                vars(m)
                for n in names
                if inspect.ismodule(m := item.__globals__.get(n)) and m.__name__.startswith("trotos.")
            ),
        ]
        waiting += [
            v
            for space in spaces
            for n in names
            if callable(v := space.get(n))
            and hasattr(v, "__qualname__")
            and str(getattr(v, "__module__", "")).startswith("trotos.")
        ]
    return {
        name: summary
        for name, summary in found.items()
        if summary or name == f"{start.__module__}.{start.__qualname__}"
    }


def receipt(job: Job, entry: Any, notes: list[str]) -> dict:
    spec = job.spec
    outputs = {
        name: {
            "sha256": sha256(Path(path)),
            "reads": job.trails[name]["reads"],
            "settings": {key: spec["settings"][key] for key in job.trails[name]["settings"]},
            "functions": reachable(job.trails[name]["function"] or entry),
        }
        for name, path in spec["outputs"].items()
    }
    hashes = {name: checksum for name, (_, checksum) in spec["sources"].items()}
    return {
        **{key: spec[key] for key in ("name", "group", "stage", "purpose")},
        "inputs": {name: hashes.get(name) or sha256(Path(path)) for name, path in spec["inputs"].items()},
        "modules": {name: checksum for name, checksum in hashes.items() if name not in spec["inputs"]},
        "outputs": outputs,
        "warnings": notes,
    }


def run_step(spec_path: Path, log: Path) -> int:
    """Call `run` of the step's first module with the kind of Job that it asks for."""
    spec, started = read_json(spec_path), time.time()
    os.environ.setdefault("MPLCONFIGDIR", str(spec_path.parent.resolve() / "matplotlib"))
    # numba trusts its cache by time and size, so each version of the code gets a folder of its own.
    code = hashlib.sha256(
        repr([checksum for name, (_, checksum) in spec["sources"].items() if name.endswith(".py")]).encode()
    )
    os.environ["NUMBA_CACHE_DIR"] = str(spec_path.parent.resolve() / "numba" / code.hexdigest()[:16])
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", DataWarning)
            entry = importlib.import_module(spec["modules"][0]).run
            job = next(iter(inspect.get_annotations(entry).values()))(spec)
            entry(job)
        for name, (path, checksum) in spec["sources"].items():
            if sha256(Path(path)) != checksum:
                raise InputError(f"{name} changed during the build. Run the same command again.")
    except InputError as error:
        for path in (log, spec_path.with_suffix(".error")):
            write_text(path, str(error))
        print(f"error: {error}", file=sys.stderr)
        return 1
    notes = list(dict.fromkeys(str(item.message) for item in caught if item.category is DataWarning))
    for note in notes:
        print(f"warning: {note}", file=sys.stderr)
    if spec["receipt"]:
        write_text(Path(spec["receipt"]), json_text(receipt(job, entry, notes)))
    timing = f"{time.ctime(started)}: {spec['name']} took {time.time() - started:.2f} s"
    write_text(
        log, "\n".join([timing, *dict.fromkeys(f"{item.category.__name__}: {item.message}" for item in caught), ""])
    )
    return 0
