"""The same storey-spring model in OpenSees, for the cross-check and the benchmark."""

import ctypes
import importlib.util
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest


def load_opensees():
    package = importlib.util.find_spec("openseespylinux")
    if package is None:
        pytest.skip("OpenSees is not installed; `make dev` adds it on x86-64 Linux")
    # Its wheel ships these libraries but does not tell the loader where.
    for name in ("libquadmath", "libgfortran", "libblas", "liblapack"):
        for library in Path(package.origin).parent.glob(f"lib/{name}*"):
            with suppress(OSError):
                ctypes.CDLL(str(library), ctypes.RTLD_GLOBAL)
    return importlib.import_module("openseespy.opensees")


def opensees_drifts(building, record, pga_g, dt_s, folder):
    """Peak storey drifts by Newmark's implicit method, and the seconds that the analysis alone took."""
    ops = load_opensees()
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    storeys = range(1, len(building.mass_t) + 1)
    for storey in storeys:
        at, tags = storey - 1, [10 * storey]
        ops.node(storey, 0.0, "-mass", float(building.mass_t[at]))
        ops.uniaxialMaterial("Elastic", tags[0], -float(building.p_delta_kn_m[at]), float(building.dashpot_kn_s_m[at]))
        for backbone in building.backbones[at][building.backbones[at, :, 1] > 0]:
            points = backbone[[1, 0, 3, 2, 5, 4]]
            tags.append(tags[-1] + 1)
            ops.uniaxialMaterial("Hysteretic", tags[-1], *points.tolist(), *(-points).tolist(), 1.0, 1.0, 0.0, 0.0, 0.5)
        ops.element("zeroLength", storey, at, storey, "-mat", *tags, "-dir", *[1] * len(tags))
    scale = pga_g * 9.80665 / np.abs(record.acceleration_g).max()
    ops.timeSeries("Path", 1, "-dt", record.dt_s, "-values", *(scale * record.acceleration_g).tolist())
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.rayleigh(float(building.mass_damping_per_s), 0.0, 0.0, 0.0)
    ops.recorder("EnvelopeElement", "-file", str(folder / "peaks.txt"), "-ele", *storeys, "material", "1", "strain")
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8, 50)
    ops.algorithm("Newton")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    started = time.perf_counter()
    assert ops.analyze(round((len(record.acceleration_g) - 1) * record.dt_s / dt_s), dt_s) == 0
    seconds = time.perf_counter() - started
    ops.wipe()
    return np.loadtxt(folder / "peaks.txt", ndmin=2)[2] / building.height_m, seconds
