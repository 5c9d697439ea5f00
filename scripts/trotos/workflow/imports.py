"""The files of the package that a module imports, directly or not."""

import re
from collections.abc import Iterable
from functools import cache

from trotos.home import source_path

# Parsing every module on each start of Snakemake would be slow; the linter bans relative imports.
IMPORT = re.compile(r"^\s*(?:from (trotos[\w.]*) import (\([^)]*\)|.*)|import (trotos[\w.]*))", re.MULTILINE)


@cache
def module_file(module: str) -> str | None:
    stem = "scripts/" + module.replace(".", "/")
    return next((name for name in (f"{stem}.py", f"{stem}/__init__.py") if source_path(name).is_file()), None)


@cache
def direct_imports(module: str) -> frozenset[str]:
    found = {module.rpartition(".")[0]}
    for parent, names, whole in IMPORT.findall(source_path(str(module_file(module))).read_text(encoding="utf-8")):
        found |= {whole} if whole else {parent, *(f"{parent}.{name}" for name in re.findall(r"\w+", names))}
    return frozenset(name for name in found if name and module_file(name))


def imported_files(modules: Iterable[str]) -> list[str]:
    seen, waiting = set(), set(modules)
    while waiting:
        seen |= waiting
        waiting = {name for module in waiting for name in direct_imports(module)} - seen
    return sorted(str(module_file(module)) for module in seen)
