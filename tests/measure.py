"""Wall time and memory of whole commands, for the benchmarks."""

import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass

import psutil


@dataclass
class Cost:
    seconds: float
    total_mb: float  # the peak of all its processes together, shared pages counted once
    largest_mb: float
    log: str

    def __str__(self):
        return f"{self.seconds:.1f} s, {self.total_mb:.0f} MB ({self.largest_mb:.0f} MB in one process)"


def measure(command, limit_s=float("inf"), **options):
    """The cost of a command, or None if it had to be stopped at the limit."""
    total = largest = 0
    with tempfile.TemporaryFile() as log:
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=subprocess.STDOUT, **options)
        top = psutil.Process(process.pid)
        while True:
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.2)
                break
            if time.perf_counter() - started > limit_s:
                for member in [*top.children(recursive=True), top]:
                    with suppress(psutil.Error):
                        member.kill()
                process.wait()
                return None
            with suppress(psutil.Error):
                sizes = [member.memory_full_info() for member in [top, *top.children(recursive=True)]]
                total, largest = (
                    max(total, sum(size.pss for size in sizes)),
                    max(largest, *(size.rss for size in sizes)),
                )
        seconds = time.perf_counter() - started
        log.seek(0)
        said = log.read().decode()
    assert process.returncode == 0, said[-3000:]
    return Cost(seconds, total / 1e6, largest / 1e6, said)


def snakemake(project):
    return measure([sys.executable, "-m", "snakemake"], cwd=project.root)


def trotos_run(study):
    return measure([sys.executable, "-m", "trotos", "run", study.folder / "study.yaml", "--out", study.out])
