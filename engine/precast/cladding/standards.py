"""Second-hand values of the standards. Each has an argument that overrides it."""

from typing import Annotated

from precast.calculation import Choice, Number, Working

EN_1993_1_8 = "EN 1993-1-8:2005, Eurocode 3: Design of joints"

# EN 1998-1 5.11.2.1.2, as the JRC guidelines quote it.
OVERSTRENGTH = {"DCM": 1.2, "DCH": 1.35}

# EN 1993-1-8 tables 3.1 and 3.4, by class: f_ub, and alpha_v for shear through the thread.
BOLT_CLASSES = {
    "4.6": (400, 0.6),
    "4.8": (400, 0.5),
    "5.6": (500, 0.6),
    "5.8": (500, 0.5),
    "6.8": (600, 0.5),
    "8.8": (800, 0.6),
    "10.9": (1000, 0.5),
}
# ISO 898-1 and EN 1090-2, by diameter: the stress area, and the diameter of a normal hole.
BOLT_SIZES = {
    10: (58.0, 11),
    12: (84.3, 13),
    14: (115.0, 15),
    16: (157.0, 18),
    18: (192.0, 20),
    20: (245.0, 22),
    22: (303.0, 24),
    24: (353.0, 26),
    27: (459.0, 30),
    30: (561.0, 33),
    33: (694.0, 36),
    36: (817.0, 39),
}

Ductility = Annotated[str, Choice("", "Ductility class", list(OVERSTRENGTH))]
Overstrength = Annotated[float, Number("gamma_R", "Overstrength factor, to override", 1, 3)]


def record_or_given(
    work: Working,
    symbol: str,
    given: float | None,
    default: float | str,
    unit: str,
    meaning: str,
    clause: str,
) -> float:
    """The user's value if there is one; otherwise the default, which is a value or a formula."""
    if given is not None:
        return work.record(symbol, given, unit, meaning, "given")
    if isinstance(default, str):
        return work.step(symbol, default, unit, meaning, clause)
    return work.record(symbol, default, unit, meaning, clause)


def record_overstrength(work: Working, default: float, gamma_r: float | None, clause: str) -> None:
    """Adds gamma_R for capacity design, and f_ym to a working that has f_yk."""
    record_or_given(work, "gamma_R", gamma_r, default, "", "Overstrength factor", clause)
    work.step("f_ym", "1.08 * f_yk", "N/mm²", "Mean yield strength", clause)
