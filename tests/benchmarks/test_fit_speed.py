from timeit import repeat, timeit

import numpy as np
import pandas as pd
from statsmodels.miscmodels.ordinal_model import OrderedModel

from measure import trotos_run
from support import Study
from trotos.methods.ordinal import fit_ordinal


def buildings(count):
    random = np.random.default_rng(0)
    x = random.normal(np.log(0.2), 0.6, count)
    grades = np.searchsorted(np.log([0.1, 0.2, 0.3, 0.5, 0.9]), x + random.normal(0, 0.8, count))
    return x, grades, random


def test_against_statsmodels():
    """BFGS is the quickest of its solvers here."""
    x, grades, _ = buildings(750_000)
    ours_s = min(repeat(lambda: fit_ordinal(x, grades, grades, np.ones(len(x)), 5), number=1, repeat=3))
    theirs_s = timeit(lambda: OrderedModel(grades, x[:, None], distr="probit").fit(method="bfgs", disp=False), number=1)
    print(f"\nfit of 750,000 buildings: {ours_s:.2f} s, statsmodels {theirs_s:.1f} s, ratio {theirs_s / ours_s:.0f}")


def test_a_whole_study(no_op_s, tmp_path):
    for count in (100_000, 1_000_000, 10_000_000):
        x, grades, random = buildings(count)
        rows = pd.DataFrame(
            {
                "class": random.integers(6, size=count),
                "place": random.integers(200, size=count),
                "damage": grades,
                "shaking": np.exp(x).round(6),
            }
        )
        (tmp_path / str(count)).mkdir()
        study = Study(tmp_path / str(count)).write(
            {"surveys": [{"file": "a.csv", "scale": "ems98", "measure": "PGA", "unit": "g"}]}
        )
        rows.to_csv(study.folder / "a.csv", index=False)
        cost = trotos_run(study)
        print(f"\nstudy of {count:,} buildings: {cost}; {cost.seconds / no_op_s:.1f} no-ops", end="")
