"""A copy of the project to build and edit."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd

ROOT = Path(__file__).resolve().parent.parent
SOURCES = [
    "Snakefile",
    "config",
    "profiles",
    "raw",
    "report",
    "rules",
    "scripts",
    "uv.lock",
    "pyproject.toml",
    "Makefile",
    "README.md",
]


def checksums(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    named = {path.relative_to(folder).as_posix(): path for path in files}
    return {
        name: hashlib.sha256(path.read_bytes()).hexdigest()
        for name, path in named.items()
        if not name.startswith((".snakemake", "logs/"))
    }


def read(path):
    return pd.read_csv(path, keep_default_na=False, na_values=[""])


class Project:
    def __init__(self, root):
        self.root = root
        self.results = root / "results"

    def copy_sources(self):
        self.root.mkdir(parents=True)
        for name in SOURCES:
            if (ROOT / name).is_dir():
                shutil.copytree(ROOT / name, self.root / name, ignore=shutil.ignore_patterns("__pycache__"))
            else:
                shutil.copy2(ROOT / name, self.root / name)
        return self

    def clone(self, root):
        shutil.copytree(self.root, root)
        return Project(root)

    def snakemake(self, *arguments, **environment):
        command = [sys.executable, "-m", "snakemake", *arguments]
        return subprocess.run(
            command,
            cwd=self.root,
            env=os.environ | environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        )

    def build(self, *arguments, **environment):
        """Build, and return the names of the jobs that ran (or, with -n, that would)."""
        done = self.snakemake(*arguments, **environment)
        assert done.returncode == 0, done.stdout[-4000:]
        self.output = done.stdout
        return set(re.findall(r"^Job \d+: (\w+): ", done.stdout, re.MULTILINE))

    def edit(self, name, old, new, keep_time=False):
        path = self.root / name
        before, text = path.stat(), path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        if keep_time:
            os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

    def table(self, name):
        return read(self.results / f"{name}.csv")

    def ledger(self):
        return self.table("ledger").set_index(["paper", "exhibit", "row", "column"]).sort_index()
