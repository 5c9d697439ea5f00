"""Entry point of every rule: run_step.py SPEC LOG THREADS."""

import os
import sys
from importlib.machinery import FileFinder, SourceFileLoader
from importlib.util import find_spec
from pathlib import Path
from types import CodeType


class SourceOnly(SourceFileLoader):
    """Python trusts cached bytecode by time and size, so it would miss an edit that keeps both."""

    def get_code(self, fullname: str) -> CodeType:
        return compile(self.get_data(self.path), self.path, "exec")


if __name__ == "__main__":
    # Threaded sums are added in an order that depends on the number of cores.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1", NUMBA_NUM_THREADS=sys.argv[3])
    sys.dont_write_bytecode = True
    package = find_spec("trotos")
    assert package and package.origin
    for marker in Path(package.origin).parent.rglob("__init__.py"):
        sys.path_importer_cache[str(marker.parent)] = FileFinder(str(marker.parent), (SourceOnly, [".py"]))

    from trotos.workflow.runner import run_step

    sys.exit(run_step(Path(sys.argv[1]), Path(sys.argv[2])))
