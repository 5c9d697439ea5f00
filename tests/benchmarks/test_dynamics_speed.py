from timeit import repeat

import numpy as np

from opensees_model import opensees_drifts
from trotos.methods.dynamics import respond
from trotos.methods.frames import design_building


def test_against_opensees(rc_classes, records, tmp_path):
    """One core each, on analyses that run to the end; OpenSees takes the record's own step, twice ours or more."""
    levels_g, ours_s, theirs_s = np.linspace(0.07, 0.3, 24), 0, 0
    for name in ("RC1MH", "RC3.1MM", "RC3.1HH", "RC4.2HH"):
        building = design_building(rc_classes.loc[name])
        assert (respond(building, records[0], levels_g)[0] == "stands").all()
        ours_s += min(repeat(lambda b=building: respond(b, records[0], levels_g), number=1, repeat=5))
        theirs_s += sum(opensees_drifts(building, records[0], pga_g, 0.01, tmp_path)[1] for pga_g in levels_g)
    print(
        f"\nanalysis: {1000 * ours_s / 96:.2f} ms, OpenSees "
        f"{1000 * theirs_s / 96:.0f} ms, ratio {theirs_s / ours_s:.0f}"
    )
