import fcntl
import os
from pathlib import Path

import pytest

from support import ROOT, Project, Study, read
from trotos.methods.synthetic import synthetic_records


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """One clean build of the papers, shared by all workers and never edited."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with (shared / "build.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        project = Project(shared / "built")
        if not project.root.exists():
            project.copy_sources()
            project.build()
    return project


@pytest.fixture
def project(built, tmp_path):
    """A built copy that a test may edit."""
    return built.clone(tmp_path / "project")


@pytest.fixture(scope="session")
def data():
    folder = os.environ.get("TROTOS_TEST_DATA")
    if not folder:
        pytest.skip("set TROTOS_TEST_DATA to the folder of public surveys, records and hazard files")
    return Path(folder)


@pytest.fixture(scope="session")
def rc_classes():
    return read(ROOT / "raw/methods/rc_classes.csv").set_index("class")


@pytest.fixture(scope="session")
def greek_spectrum():
    return read(ROOT / "raw/methods/code_spectra.csv").set_index("name").loc["eak2000_b"]


@pytest.fixture(scope="session")
def records(greek_spectrum):
    return synthetic_records(greek_spectrum, 16, 1978, 0.7)


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path)
