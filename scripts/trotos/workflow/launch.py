"""Starts Snakemake on the project's rules, with a folder of the user's as its results folder."""

import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from trotos.errors import InputError
from trotos.formats.documents import json_text, write_text
from trotos.home import HOME

SHOWN = re.compile(r"^Job \d+: (\w+: .*)|^(warning: .*|Nothing to be done|  read .* rows)")


def launch(out: Path, study: Path | None, arguments: Sequence[str]) -> int:
    """With no arguments for Snakemake, only progress, warnings and the cause of a failure are shown."""
    if out.exists() and not out.is_dir():
        raise InputError(f"{out}: it is a file. Give --out a folder.")
    config = out.resolve() / ".snakemake/trotos/launch.json"
    write_text(config, json_text({"results": ".", **({"study": str(study.resolve())} if study else {})}))
    command = [
        *[sys.executable, "-m", "snakemake", "--configfile", str(config)],
        *["--snakefile", str(HOME / "Snakefile"), "--directory", str(out), *arguments],
    ]
    if arguments:
        return subprocess.run(command).returncode
    lines = []
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as running:
        for line in running.stdout or []:
            lines.append(line)
            if shown := SHOWN.match(line):
                print(shown[1] or shown[2], file=sys.stderr, flush=True)
    if not running.returncode:
        print(f"Report: {out / 'report.html'}")
    elif errors := dict.fromkeys(line for line in lines if line.startswith("error: ")):
        print("".join(errors), end="", file=sys.stderr)
    elif any("cannot be locked" in line for line in lines):
        print(
            f"error: {out} is locked. If no other run is using it, repeat this command once with `-- --unlock`.",
            file=sys.stderr,
        )
    else:
        print("".join(lines[-60:]), file=sys.stderr)
    return running.returncode
