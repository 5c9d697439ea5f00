"""The results in the running text."""

import pandas as pd

from trotos.formats.workspace import Workspace
from trotos.methods.curves import exceedance, grade_probabilities
from trotos.methods.fitting import grid_minimum
from trotos.methods.macroseismic import binomial_exceedance, expected_grade
from trotos.methods.relations import find_relation
from trotos.papers.pomonis2014.tables import counts


def kalamata_mixed(ws: Workspace) -> int:
    """Only a count and its share are printed."""
    facts = ws.facts("pomonis2014")
    return round(100 * facts["kalamata_purple_mixed"] / facts["kalamata_purple_mixed_pct"])


def survey_numbers(ws: Workspace) -> dict[str, float]:
    facts = ws.facts("pomonis2014")
    by_class = {number: counts(ws, f"table_{number}") for number in range(4, 9)}
    kalamata, pyrgos, aegion_rc, aegion_masonry, lefkas = (table.sum() for table in by_class.values())
    masonry, mixed = counts(ws, "text").sum().sum(), kalamata_mixed(ws)
    town = kalamata.sum() + masonry + mixed

    def pct(grades: pd.Series, *names: str) -> float:
        return 100 * grades[list(names)].sum() / grades.sum()

    return {
        "Kalamata buildings": town,
        "Kalamata RC share (%)": 100 * kalamata.sum() / town,
        "Kalamata masonry share (%)": 100 * masonry / town,
        "Kalamata mixed share (%)": 100 * mixed / town,
        "Kalamata RC with a soft storey (%)": 100 * by_class[4].filter(regex="P$", axis=0).sum().sum() / kalamata.sum(),
        "Kalamata RC yellow after re-tagging (%)": pct(kalamata, "D2"),
        "Kalamata RC yellow at first inspection (%)": 100
        * (kalamata["D2"] - facts["kalamata_first_red_rc"])
        / kalamata.sum(),
        "Kalamata RC purple": kalamata["D3"] + kalamata["D4"],
        "Kalamata RC purple and standing": kalamata["D3"],
        "Kalamata RC collapsed": kalamata["D4"],
        "Pyrgos buildings": pyrgos.sum() + facts["pyrgos_three_storey"],
        "Pyrgos undamaged (%)": pct(pyrgos, "D0"),
        "Pyrgos heavily damaged (%)": pct(pyrgos, "D4", "D5"),
        "Aegion buildings": aegion_rc.sum() + facts["aegion_masonry"],
        "Aegion RC classes": len(ws.raw("pomonis2014/table_6")),
        "Aegion RC red or black": aegion_rc["D3"] + aegion_rc["D4"],
        "Aegion RC yellow, against Kalamata (%)": pct(aegion_rc, "D2"),
        "Aegion masonry at D3 or worse (%)": pct(aegion_masonry, "D3", "D4", "D5"),
        "Lefkas RC before 1959 (%)": 100 * by_class[8].filter(like="RC1", axis=0).sum().sum() / lefkas.sum(),
        "Lefkas RC 1959-1984 (%)": 100 * by_class[8].filter(like="RC2", axis=0).sum().sum() / lefkas.sum(),
        "Lefkas RC yellow": lefkas["D2"],
        "Lefkas RC red": lefkas["D3"],
        "Athens RC collapses": facts["athens_low_rise_collapses"] + facts["athens_mid_rise_collapses"],
        "Intensity difference between zones": facts["zone_iv_intensity"] - facts["zone_iii_intensity"],
    }


def italian_numbers(name: str, index: float, ductility: float) -> dict[str, float]:
    def median(grade: int) -> float:
        return grid_minimum(
            lambda at: abs(binomial_exceedance(expected_grade(at, index, ductility))[:, grade - 1] - 0.5), 3, 15
        )

    at_nine = 100 * grade_probabilities(binomial_exceedance(expected_grade(9, index, ductility)))
    return {f"{name} median of D{k}": median(k) for k in (1, 2)} | {
        f"{name} D{k} at IX (%)": at_nine[k] for k in (4, 5)
    }


def text(ws: Workspace) -> dict[str, float]:
    records = ws.keyed("pomonis2014/table_10")
    relation = find_relation(ws.raw("methods/relations"), "koliopoulos1998_pgv")
    aegion = ws.result("pomonis2014/class_intensity", place="Aegion")["intensity"]
    numbers = survey_numbers(ws) | {
        "Kalamata PGV (cm/s)": records.loc["Kalamata", "pgv_cm_s"],
        "Kalamata duration (s)": records.loc["Kalamata", "bracketed_duration_s"],
        "Aegion lowest class intensity": aegion.min(),
        "Aegion highest class intensity": aegion.max(),
    }
    numbers |= {f"Intensity from PGV, {place}": relation.intensity(pgv) for place, pgv in records["pgv_cm_s"].items()}
    for name, curves in ws.result("pomonis2014/fragility", set="published", scale="eppo+").groupby("class"):
        at_nine = 100 * grade_probabilities(exceedance(curves, 9, 4))
        numbers |= {f"{name} D{grade} at IX (%)": at_nine[grade] for grade in (3, 4)}
    for name, row in ws.keyed("pomonis2014/italian_classes").iloc[:2].iterrows():
        numbers |= italian_numbers(name, row["index"], row["ductility"])
    return numbers
