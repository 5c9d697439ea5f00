import pytest

from openquake_engine import run_engine, write_case


@pytest.mark.parametrize("measure", ["PGA", "MMI"])
def test_the_engine_loads_our_exports_and_agrees(study, measure):
    ours = write_case(study, measure, 300, 25, 20).run().table("losses").set_index("site")
    damage = run_engine(study.folder, "scenario_damage", "avg_damages*.csv").loc[ours.index]
    theirs = damage.filter(regex=r"no_damage|D\d|losses").to_numpy()
    expected = ours.filter(regex=r"^D\d|^loss$").to_numpy()
    print(
        f"\nOpenQuake, {measure}: totals differ by at most "
        f"{100 * abs(theirs.sum(axis=0) / expected.sum(axis=0) - 1).max():.4f} %"
    )
    assert theirs.sum(axis=0) == pytest.approx(expected.sum(axis=0), rel=1e-3)
    assert theirs == pytest.approx(expected, rel=1e-3, abs=1e-3)
    assert run_engine(study.folder, "scenario_risk", "avg_losses*.csv")["structural"].sum() == pytest.approx(
        ours["loss"].sum(), rel=1e-3
    )
