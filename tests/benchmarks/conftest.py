from statistics import median

import pytest

from measure import snakemake


@pytest.fixture(scope="session")
def no_op_s(built):
    seconds = median(snakemake(built).seconds for _ in range(3))
    print(f"\nno-op snakemake: {seconds:.2f} s")
    return seconds
