import fcntl
import os
from pathlib import Path

import pytest

from support import Project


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
