"""Each fault is put at a known place in an unsymmetric assembly, and its error has to point there."""

from dataclasses import astuple, replace

import numpy as np
import pytest

from precast.solvers.panels import errors, solution
from precast.solvers.panels.assembly import (
    OPEN,
    Assembly,
    Case,
    Course,
    Cutout,
    Joint,
    PileSpring,
    Plate,
    WallLine,
)
from precast.solvers.panels.chain import Chain, Link
from precast.solvers.panels.mesh import MOST_BYTES, Mesh, choose_mesh
from precast.solvers.panels.model import Model
from precast.solvers.panels.solution import Solver

BED = Joint(3600, 68_000)
LONG = WallLine("A", (0, 0), (9, 0), BED, OPEN)
SHORT = WallLine("B", (12, 1), (12, 5), BED, OPEN)
SERVICE = Case("G + W", 1, 1)


def course(*spans, openings=()):
    return Course(tuple(Plate(*span, 0.2, 30_000, 0.05) for span in spans), openings)


USUAL = (course((0, 9000)), course((0, 4000)))


def assembly(storeys=(USUAL,) * 4, walls=(LONG, SHORT), **more):
    return Assembly(walls, storeys, (3000,) * len(storeys), **more)


def solver(built, force=(0, 0, 0)):
    forces = np.zeros((len(built.storeys), 3))
    forces[-1] = force
    return Solver(Model(built, Mesh(built, 1.0)), forces, lambda share: None)


def along_short_wall(force):
    """At the roof. The wall is 6 m from the plan's centre."""
    return 0, force, 6 * force


def raised(error, action, *arguments):
    with pytest.raises(error) as caught:
        action(*arguments)
    return caught.value


def test_a_wall_on_one_pile():
    piles = tuple(PileSpring(x, y, 100) for x, y in ((0, 0), (9, 0), (12, 2)))
    fault = raised(errors.TooFewPiles, solver, assembly(piles=piles))
    assert (fault.wall, fault.count) == (1, 1)


@pytest.mark.parametrize(
    ("wall", "force", "movement"), [(1, (1, 0, 0), 0), (0, (0, 1, 0), 1), (0, (1, 0, 2), 2)]
)
def test_a_load_that_no_wall_resists(wall, force, movement):
    alone = assembly(((USUAL[wall],),) * 2, ((LONG, SHORT)[wall],))
    assert raised(errors.FloorsFree, solver, alone, force).movement == movement


def test_a_storey_that_lacks_a_wall():
    storeys = (USUAL, USUAL, (USUAL[0], course()), USUAL)
    assert raised(errors.FloorNotHeld, solver, assembly(storeys)).storey == 2


def test_a_panel_that_stands_on_nothing():
    below, above = (USUAL[0], course((0, 2000))), (USUAL[0], course((0, 2000), (2500, 4000)))
    fault = raised(errors.LoosePanel, solver, assembly((below, below, above)))
    assert astuple(fault) == (2, 1, 2500, 4000, True)


def test_a_part_of_a_panel_that_an_opening_cuts_off():
    window = Cutout(3500, 6500, 900, 2100, 1, 1)
    cut = (course((0, 4000), (4000, 6000), (6000, 9000), openings=(window,)), USUAL[1])
    fault = raised(errors.LoosePanel, solver, assembly((USUAL, cut)))
    assert astuple(fault) == (1, 0, 4000, 6000, False)


def test_a_level_with_no_stiffness():
    links = [Link.split(np.diag([stiffness, 0.0]), 1) for stiffness in (1, 2, 0, 3)]
    assert raised(errors.Mechanism, Chain([9, 8, 7, 6]).eliminate, links, lambda share: None).storey == 7


def test_a_foundation_that_holds_nothing():
    piles = tuple(PileSpring(x, y, -1e6) for x, y in ((0, 0), (9, 0), (12, 1), (12, 5)))
    assert raised(errors.Mechanism, solver(assembly(piles=piles)).solve, [SERVICE]).storey is None


@pytest.mark.parametrize(("wind", "lifts"), [(1, (0, 1)), (-1, (3, 4))])
def test_a_wall_that_tips_over_lifts_at_its_windward_end(wind, lifts):
    # The wall weighs 0.8 MN, and so holds 1.6 MNm at its base, against 0.3 MN × 12 m.
    tipping = Case("gale", 1, wind)
    model = solver(assembly(bed_tension=0), along_short_wall(0.3))
    fault = raised(errors.TipsOver, model.solve, [Case("calm", 1, 0), tipping])
    assert (fault.case, fault.storey, fault.wall) == (tipping, 0, 1)
    assert lifts[0] < fault.along < lifts[1]


def test_joints_that_do_not_settle(monkeypatch):
    monkeypatch.setattr(solution, "MOST_PASSES", 1)
    model = solver(assembly(bed_tension=2000), along_short_wall(0.1))
    fault = raised(errors.JointsUnsettled, model.solve, [Case("calm", 1, 0), SERVICE])
    assert (fault.case, fault.passes) == (SERVICE, 1)


def test_reactions_that_miss_the_loads():
    model = solver(assembly())
    found = model.solve([SERVICE])
    short = replace(found, bed_forces=0.7 * found.bed_forces)
    # The equations themselves balance to round-off.
    assert raised(errors.OutOfBalance, model.imbalance, [SERVICE], short).share == pytest.approx(0.3)


def test_a_mesh_beyond_the_limits_names_a_size_that_fits():
    tall = assembly((USUAL,) * 200)
    fault = raised(errors.MeshTooLarge, choose_mesh, tall, 0.005)
    assert fault.memory > MOST_BYTES
    assert Mesh(tall, fault.fitting).fits
