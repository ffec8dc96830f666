"""The solver's faults in the words of the first release, with storeys counted from 1 and walls by name."""

import pytest

from precast.calculation import AnalysisError, InputError
from precast.fe.faults import in_words
from precast.solvers.panels import errors
from precast.solvers.panels.assembly import MONOLITHIC, Assembly, Case, WallLine

WALLS = tuple(
    WallLine(name, (0, y), (6, y), MONOLITHIC, MONOLITHIC) for y, name in enumerate(["south", "north"])
)
CASE = Case("0.9 G − 1.5 W", 0.9, -1.5)
TOO_LARGE = "the model needs 2.3 GB and 401 billion operations; the limits are 1.5 GB and 300 billion."
FREE = "is free to move; check its openings, joints and supports."


def worded(fault, error):
    with pytest.raises(error) as caught, in_words(Assembly(WALLS, (), ()), piles="supports"):
        raise fault
    return str(caught.value)


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (errors.MeshTooLarge(4.002e11, 2.34e9, 0.15), f"mesh_m: {TOO_LARGE} Elements of 0.15 m would fit."),
        (
            errors.MeshTooLarge(4.002e11, 2.34e9, None),
            f"storeys: {TOO_LARGE} No mesh fits: use fewer storeys, panels or different openings.",
        ),
        (errors.TooFewPiles(1, 0), "supports: wall north stands on 0; expected two or more."),
        (errors.FloorsFree(0), "walls: the floors are free to move in x; walls resist in their plane only."),
        (errors.FloorNotHeld(2), "panels: storey 3 has too few walls to hold its floor in place."),
        (
            errors.LoosePanel(3, 1, 2000, 4000, True),
            "panels: the panel from 2 to 4 m of north in storey 4 is loose: no joint ties it to the ground.",
        ),
        (
            errors.LoosePanel(3, 0, 0, 1000, False),
            "openings: cut the panel from 0 to 1 m of south in storey 4 apart, and leave a part of it loose.",
        ),
    ],
)
def test_faults_of_the_input(fault, message):
    assert worded(fault, InputError) == message


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (errors.Mechanism(0), f"Part of storey 1 {FREE}"),
        (errors.Mechanism(None), f"Part of the foundation {FREE}"),
        (
            errors.JointsUnsettled(CASE, 30),
            "The bed joints still open and close after 30 passes under 0.9 G − 1.5 W.",
        ),
        (
            errors.TipsOver(CASE, 2, 1, 5.87),
            "Under 0.9 G − 1.5 W a panel or the whole tips over: north at 5.9 m lifts off under storey 3. "
            "It needs more gravity load, or bars across the joint (bed_tension_mn_m3).",
        ),
        (
            errors.OutOfBalance(0.123),
            "The reactions miss the loads by 12%: the structure is all but free to move. "
            "Check its joints, openings and supports.",
        ),
    ],
)
def test_faults_of_the_analysis(fault, message):
    assert worded(fault, AnalysisError) == message
