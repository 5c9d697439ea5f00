"""Curves as OpenQuake NRML 0.5 fragility and vulnerability models, with their consequence table."""

import re
import unicodedata
from xml.etree import ElementTree as Xml

import numpy as np
import pandas as pd

from trotos.errors import InputError
from trotos.methods.curves import INTENSITY_MEASURES, crossings, exceedance, grade_probabilities
from trotos.methods.harmonisation import cumulate
from trotos.methods.loss import missing_grades


def identifiers(classes: list[str]) -> dict[str, str]:
    """OpenQuake takes only ASCII names with no spaces."""
    names: dict[str, str] = {}
    for name in classes:
        stem = re.sub(r"[^A-Za-z0-9_.:/+-]+", "_", unicodedata.normalize("NFKD", name)).strip("_+-")[:60] or "class"
        names[name] = next(
            found for n in range(len(classes) + 1) if (found := stem + f"_{n + 1}" * (n > 0)) not in names.values()
        )
    return names


def text(values: np.ndarray) -> str:
    return " ".join(f"{value:.8g}" for value in values)


def model(kind: str, measure: str) -> tuple[Xml.Element, Xml.Element, str, np.ndarray]:
    """An empty model, its intensity type, and levels close enough for OpenQuake's linear interpolation."""
    if measure == "SD":
        raise InputError(
            "export: OpenQuake's scenarios have no spectral displacement. Export a set in intensity, PGA, PGV or SA."
        )
    root = Xml.Element("nrml", xmlns="http://openquake.org/xmlns/nrml/0.5")
    body = Xml.SubElement(
        root, f"{kind}Model", id=f"trotos_{kind}", assetCategory="buildings", lossCategory="structural"
    )
    Xml.SubElement(body, "description").text = "Exported by trotos." + " EMS-98 intensity is written as MMI." * (
        measure == "EMS"
    )
    if measure in INTENSITY_MEASURES:
        return root, body, "MMI", np.linspace(1, 12, 551)
    return root, body, measure, np.geomspace(1e-4, 20, 800) * (100 if measure == "PGV" else 1)


def document(root: Xml.Element) -> str:
    Xml.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + Xml.tostring(root, encoding="unicode") + "\n"


def fragility_xml(curves: pd.DataFrame, names: dict[str, str], top_grade: int) -> str:
    """A class is continuous if its curves are lognormal, complete and ordered; else it is tabulated, as we
    evaluate it.
    """
    root, body, imt, levels = model("fragility", curves["measure"].iloc[0])
    Xml.SubElement(body, "limitStates").text = " ".join(f"D{grade}" for grade in range(1, top_grade + 1))
    for name, own in curves.groupby("class", sort=False):
        if (own["model"] == "lognormal").all() and not missing_grades(own, top_grade) and crossings(own).empty:
            function = Xml.SubElement(body, "fragilityFunction", id=names[name], format="continuous", shape="logncdf")
            Xml.SubElement(
                function,
                "imls",
                imt=imt,
                minIML=f"{levels[0]:g}",
                maxIML=f"{levels[-1]:g}",
                noDamageLimit=f"{levels[0]:g}",
            )
            for curve in own.sort_values("grade").itertuples():
                mean = curve.median * np.exp(curve.dispersion**2 / 2)  # OpenQuake wants arithmetic moments
                Xml.SubElement(
                    function,
                    "params",
                    ls=f"D{curve.grade}",
                    mean=f"{mean:.10g}",
                    stddev=f"{mean * np.sqrt(np.expm1(curve.dispersion**2)):.10g}",
                )
        else:
            function = Xml.SubElement(body, "fragilityFunction", id=names[name], format="discrete")
            Xml.SubElement(function, "imls", imt=imt, noDamageLimit=f"{0.999 * levels[0]:g}").text = text(levels)
            for grade, poes in enumerate(
                cumulate(grade_probabilities(exceedance(own, levels, top_grade)).T)[1:], start=1
            ):
                Xml.SubElement(function, "poes", ls=f"D{grade}").text = text(np.minimum(poes, 1))
    return document(root)


def vulnerability_xml(curves: pd.DataFrame, names: dict[str, str], factors: dict[str, np.ndarray]) -> str:
    """Mean loss ratios, with no scatter."""
    root, body, imt, levels = model("vulnerability", curves["measure"].iloc[0])
    for name, own in curves.groupby("class", sort=False):
        function = Xml.SubElement(body, "vulnerabilityFunction", id=names[name], dist="LN")
        Xml.SubElement(function, "imls", imt=imt).text = text(levels)
        Xml.SubElement(function, "meanLRs").text = text(
            grade_probabilities(exceedance(own, levels, len(factors[name])))[:, 1:] @ factors[name]
        )
        Xml.SubElement(function, "covLRs").text = text(np.zeros(len(levels)))
    return document(root)


def consequence_table(names: dict[str, str], factors: dict[str, np.ndarray]) -> pd.DataFrame:
    rows = [
        {
            "risk_id": names[name],
            "consequence": "losses",
            "loss_type": "structural",
            "peril": "groundshaking",
            **{f"D{k}": f for k, f in enumerate(own, start=1)},
        }
        for name, own in factors.items()
    ]
    return pd.DataFrame(rows)
