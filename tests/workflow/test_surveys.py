"""A user's surveys, from the file to the curves."""

from xml.etree import ElementTree

import pytest

from simulated import simulate
from support import checksums
from trotos.cli import main
from trotos.errors import InputError

PUBLISHED = {
    "A-L": [1.157, 0.089, 0.157, 0.203, 0.316, 0.626],
    "B-L": [1.291, 0.200, 0.422, 0.559, 0.856, 1.573],
    "C1-L": [1.456, 0.330, 0.837, 1.124, 1.649, 3.432],
}
IN_G = {"file": "a.csv", "scale": "ems98", "measure": "PGA", "unit": "g"}


def counts(study):
    return study.table("observations").groupby(["grade_low", "grade_high"])["buildings"].sum().to_dict()


def simulated_csv(name="x"):
    return simulate(1, 12, 150).assign(**{"class": name}).rename(columns={"grade_low": "damage"}).to_csv(index=False)


def test_laquila_gives_the_published_curves(study, data):
    columns = {"class": "BuildingClass", "damage": "DamageState", "shaking": "pga_g", "place": "PRO_COM"}
    study.write({"surveys": [IN_G | {"file": str(data / "surveys/laquila2009/survey.csv"), "columns": columns}]}).run()
    assert sum(counts(study).values()) == 56410
    curves = study.table("fragility").set_index("class")
    for name, published in PUBLISHED.items():
        assert [curves.loc[name, "dispersion"].iloc[0], *curves.loc[name, "median"]] == pytest.approx(
            published, rel=0.02
        )
    assert ((curves["median_low"] < curves["median"]) & (curves["median"] < curves["median_high"])).all()


def test_kalamata_and_aigio_load_as_published(study, data):
    columns = {"class": "TAXONOMY", "place": "NAME_2"}
    kalamata, aigio = (
        str(data / f"surveys/{name}/Impact_Buildings_ID_2.csv") for name in ("kalamata1986", "aigio1995")
    )
    surveys = [
        {
            "file": kalamata,
            "columns": columns | {"counts": ["D0+D1", "D2", "D3", "D4+D5"]},
            "assign_intensity": {"URM 1F": "A", "RC 1F": "D"},
        },
        {"file": aigio, "where": {"REFERENCE": "Karantoni & Fardis (RC)"}},
        {"file": aigio, "where": {"REFERENCE": "Pomonis et al. (URM)"}, "assign_intensity": {"LBSM-L": "A"}},
    ]
    study.write({"surveys": [{"scale": "ems98", "columns": columns} | survey for survey in surveys]}).run()
    assert study.table("observations").groupby("place")["buildings"].sum().to_dict() == {
        "Aegion": 854,
        "Aiyion city": 1149,
        "Kalamata": 10171,
    }
    assert {(0, 1), (3, 5), (4, 5)} <= set(counts(study))
    assert set(study.table("fragility")["status"]) == {"single_level", "no_data"}
    assert 7.5 < study.table("intensity").set_index("place").loc["Kalamata", "intensity"] < 9
    assert "circular" in (study.out / "report.html").read_text(encoding="utf-8")
    assert len(study.table("left_out")) == 14 + 17


@pytest.mark.parametrize(
    ("scale", "damage", "expected"),
    [
        ("eppo+", ["Πράσινο", "GIALLO", "rosso"], [(1, 1), (2, 2), (3, 3)]),
        ("eppo", ["green", "κιτρινο", "Red"], [(0, 1), (2, 2), (3, 4)]),
        ("patras", ["0.5", "1.5", "4"], [(1, 1), (2, 2), (5, 5)]),
        ("cost_ratio", ["0", "0.05", "0.51"], [(0, 0), (1, 1), (4, 4)]),
        ("own.csv", ["fine", "Bad", "fine"], [(0, 1), (2, 5)]),
    ],
)
def test_scales(study, scale, damage, expected):
    rows = "class,damage,shaking\n" + "".join(f"NA,{grade},0.2\n" for grade in damage)
    study.write({"surveys": [IN_G | {"scale": scale}]}, a=rows, own="label,grade_low,grade_high\nfine,0,1\nbad,2,5\n")
    assert list(counts(study.stages("harmonise"))) == expected


def test_tags_percentages_a_census_and_a_totals_row_in_one_study(study):
    tags = {"file": "a.csv", "scale": "eppo+", "measure": "EMS", "census": {"file": "census.csv"}}
    shares = {"file": "b.csv", "scale": "ems98", "measure": "EMS", "columns": {"percentages": ["D0", "D1", "D2+"]}}
    files = {
        "a": "class,place,shaking,green,yellow\nx,p,VII+,3,2\nX,q,VI,1,0\n,q,VI,1,0\nTotal,,,5,2\n",
        "census": "place,class,buildings\np,x,20\nq,x,10\n",
        "b": "class,shaking,total,D0,D1,D2+\nx,8,3,33.3,66.7,0\n",
    }
    study.write({"surveys": [tags, shares]}, **files).stages("harmonise")
    assert counts(study) == {(0, 0): 25, (1, 1): 6, (2, 3): 2, (2, 5): 0}
    assert study.table("left_out")[["row", "reason"]].to_numpy().tolist() == [
        [5, "a total"],
        [4, "the class is empty or unknown"],
    ]


def test_shaking_from_a_shakemap_by_coordinates(study, data):
    survey = IN_G | {"shaking": {"file": str(data / "hazard/shakemap_elia1988/grid.xml")}}
    study.write({"surveys": [survey]}, a="class,damage,lon,lat\nx,1,19.8,38.8333\nx,1,2.06,37\n").stages("harmonise")
    assert study.table("observations")["shaking"].tolist() == [0.01297]
    assert study.table("left_out")["row"].tolist() == [3]


@pytest.mark.parametrize(
    ("rows", "extra", "message"),
    [
        ("class,damage,shaking\nx,1,250\n", {}, "row 2, column 'shaking', value '250'.*cm/s2"),
        ("class,damage,shaking\nx,1,0.25\n", {"unit": "cm/s2"}, "set `unit: g`"),
        ("class,damage,shaking\nx,D7,0.2\n", {}, "row 2, column 'damage', value 'D7'"),
        ("class,shaking,D0,D1\nx,0.2,-1,3\n", {}, "row 2, column 'D0', value '-1'"),
        ("class,shaking,D0,D1,total\nx,0.2,1,3,5\n", {}, "add up to 4"),
        ("class,shaking,D0,D1\nx,0.2,1,3\ntotal,,1,4\n", {}, "row 3, column 'D1'"),
        ("class,shaking,D0,D5 (collapse)\nx,0.2,1,3\n", {}, "column 'D5 .collapse."),
        ("class,shaking,D0,D0+D1\nx,0.2,1,3\n", {}, "overlap"),
        ("class,damage,shaking\nx,1,0.2\n", {"where": {"class": "y"}}, "no row has 'y'"),
        ("class,damage,lon,lat\nx,1,22,138\n", {"shaking": {"file": "b.csv"}}, "column 'lat', value '138'"),
        ("class,damage,shaking\nx,1,0.2\n", {"scael": "x"}, "no key 'scael'"),
    ],
)
def test_bad_surveys_get_one_clear_message(study, rows, extra, message):
    with pytest.raises(InputError, match=message):
        study.write({"surveys": [IN_G | extra]}, a=rows, b="lon,lat,shaking\n22,38,0.1\n").stages("harmonise")


def test_hostile_names_stay_text_and_other_classes_still_fit(study):
    rows = (
        simulated_csv("<script>alert(1)</script> $x$")
        + simulated_csv("=1+1").split("\n", 1)[1]
        + "0,0.2,1,1,5,s,PGA,ems98,lonely\n"
    )
    study.write({"title": "<b>t</b>", "surveys": [IN_G], "fit": {"least_squares": {"dispersion": 0.7}}}, a=rows).run()
    page, curves = (
        (study.out / "report.html").read_text(encoding="utf-8"),
        study.table("fragility").query("set == 'fitted' and grade == 1"),
    )
    assert "<script>alert" not in page and "<b>t" not in page and "&lt;script&gt;alert" in page
    assert "<script>alert(1)</script> $x$" in "".join(
        ElementTree.parse(study.out / "exhibits/figure_fits.svg").getroot().itertext()
    )
    assert curves["status"].tolist() == ["ok", "ok", "single_level"]
    assert not [
        path for path in study.out.rglob("*.csv") if ",=1" in path.read_text(encoding="utf-8").replace("\n", ",")
    ]


def test_out_never_overwrites_what_is_not_ours_and_a_failure_is_one_line(study):
    study.write({"surveys": [IN_G]}, a="class,damage,shaking\nx,9,0.2\n").out.mkdir()
    (study.out / "report.html").write_text("mine")
    assert study.attempt() and "will not overwrite" in study.said
    assert (study.out / "report.html").read_text() == "mine"
    (study.out / "report.html").rename(study.out / "mine.html")
    assert study.attempt()
    assert study.said.count("error:") == 1 and "a.csv, row 2, column 'damage', value '9'" in study.said
    assert main(["init", str(study.folder)]) == 2


def test_hybrid_curves_and_bands_do_not_depend_on_the_split_of_jobs(study):
    settings = {
        "surveys": [IN_G],
        "hybrid": {"classes": ["RC3.1LL", "RC3.1LH", "RC1ML"], "mapping": {"x": "RC3.1LL"}, "site_spectrum": "ec8_a"},
    }
    whole = checksums(study.write(settings, a=simulated_csv()).run().out)
    assert study.table("fragility").query("set == 'hybrid'")["median"].notna().sum() == 15
    split = checksums(
        study.write(settings | {"settings": {"analysis": {"jobs": 2}, "bootstrap": {"jobs": 3}}}).run().out
    )
    assert {"parts/drifts_2.csv", "parts/draws_3.csv"} <= set(split)
    assert [split[name] for name in ("fragility.csv", "analytical.csv", "parts/draws.csv")] == [
        whole[name] for name in ("fragility.csv", "analytical.csv", "parts/draws.csv")
    ]
    assert "parts/draws_3.csv" not in checksums(study.write(settings).run().out)
    assert main(["verify", str(study.out)]) == 0


def test_hybrid_curves_from_another_programs_loss_curve(study):
    settings = {
        "surveys": [IN_G],
        "cost_factors": [0.1] * 5,
        "hybrid": {"analytical": "b.csv", "dispersion": 0.6, "calibration": "single_1"},
    }
    study.write(
        settings | {"settings": {"hybrid": {"zero_cost_loss": 0}}},
        a="class,shaking,D0,D1\nx,0.2,50,50\n",
        b="class,pga_g,loss\nx,0.2,0.1\nx,2,1\n",
    )
    curves = study.stages("harmonise", "fit", "hybrid").table("parts/hybrid")
    assert curves["median"][:4].tolist() == pytest.approx([0.004, 0.04, 0.4, 1.2])  # half the analytical loss: PGA / 4
    assert curves["status"][4] == "not_reached"


def test_inspected_buildings_that_are_left_out_do_not_return_as_undamaged(study):
    survey = IN_G | {"census": {"file": "b.csv"}, "missing": ["?"]}
    rows = "class,damage,shaking,buildings\nx,3,0.1,9\nx,3,0.5,1\nx,?,0.1,2\nx,5,,3\n"
    study.write({"surveys": [survey]}, a=rows, b="class,buildings\nx,20\nTotal,20\n").stages("harmonise")
    assert counts(study) == {(0, 0): 5, (3, 3): 10}
    assert study.table("observations").query("grade_high == 0")["shaking"].tolist() == [0.14]
