"""Units as typed, converted once on entry: accelerations to g, velocities to cm/s, displacements to mm."""

import re

from trotos.errors import InputError
from trotos.methods.curves import INTENSITY_MEASURES

UNITS = {
    "PGA": {"g": 1.0, "%g": 0.01, "m/s2": 1 / 9.80665, "cm/s2": 1 / 980.665},
    "PGV": {"cm/s": 1.0, "m/s": 100.0},
    "SD": {"mm": 1.0, "cm": 10.0, "m": 1000.0},
}
SPELLINGS = {"gal": "cm/s2", "pctg": "%g", "cms": "cm/s"}


def unit_name(typed: str, quantity: str, where: str) -> str:
    name = re.sub(r"[\s^*]", "", typed.lower()).replace("sec", "s").replace("²", "2").replace("/s/s", "/s2")
    if (name := SPELLINGS.get(name, name)) not in UNITS[quantity]:
        raise InputError(f"{where}: '{typed}' is no unit for this. Set `unit` to one of: {', '.join(UNITS[quantity])}.")
    return name


def unit_factor(typed: str | None, measure: str, where: str) -> float:
    """What to multiply a measure of shaking by. Intensities have no unit; all else must state one."""
    if measure in INTENSITY_MEASURES:
        return 1.0
    quantity = measure if measure in UNITS else "PGA"
    if not typed:
        raise InputError(
            f"{where}: the unit of {measure} is not stated. Set `unit` to one of: {', '.join(UNITS[quantity])}."
        )
    return UNITS[quantity][unit_name(typed, quantity, where)]
