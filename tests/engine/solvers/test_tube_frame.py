from itertools import count

import numpy as np
import openseespy.opensees as ops
import pytest

from precast.model.typical_storey import TypicalStorey
from precast.settlement import tower_storey
from precast.settlement.floor_ends import FLOORS
from precast.solvers.tube.frame import TowerFrame
from precast.solvers.tube.plan import Tube, plane
from tests.engine.settlement.examples import PLAN


def frame_in_opensees(storey, storeys, sinking):
    """One façade in OpenSees, with every member between rigid joints, on feet that are pushed down."""
    modulus, columns, bay, height = 24e6, len(sinking), storey.bay_m, storey.storey_height_m
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    nodes = {}

    def node(x, z):
        key = round(x, 6), round(z, 6)
        if key not in nodes:
            nodes[key] = len(nodes) + 1
            ops.node(nodes[key], *map(float, key))
        return nodes[key]

    def member(start, end, joint, depth, area):
        share = joint / abs(end - start) / 2
        cuts = [start + (end - start) * part for part in (0, share, 1 - share, 1)]
        for a, b, stiffer in zip(cuts, cuts[1:], (1e4, 1, 1e4), strict=False):
            ends = node(a.real, a.imag), node(b.real, b.imag)
            section = modulus, modulus / 2.4, area, stiffer * 0.3 * depth**3 / 12, stiffer * 0.3 * depth / 1.2
            ops.element("ElasticTimoshenkoBeam", next(tags), *ends, *section, 1)
        return next(tags) - 2

    tags, members = count(1), {"column": [], "lintel": []}
    for level in range(1, storeys + 1):
        for at in range(columns):
            joint = complex(at * bay, level * height)
            # Two façades share a corner column.
            area = 0.18 if 0 < at < columns - 1 else 0.09
            members["column"].append(member(joint - 1j * height, joint, 0.9, 0.6, area))
            if at:
                members["lintel"].append(member(joint - bay, joint, 0.6, 0.9, 1e4))
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for at, down in enumerate(sinking):
        ops.fix(node(at * bay, 0), 1, 0, 0)
        ops.sp(node(at * bay, 0), 2, -down)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    ops.reactions()
    ends = {
        kind: np.abs([ops.eleResponse(tag, "localForce") for tag in found]) for kind, found in members.items()
    }
    largest = {kind: (forces[:, 1].max(), forces[:, [2, 5]].max()) for kind, forces in ends.items()}
    return np.array([ops.nodeReaction(node(at * bay, 0), 2) for at in range(columns)]), largest


@pytest.mark.parametrize("storeys", [1, 7, 30])
def test_the_facade_matches_a_frame_in_opensees(storeys):
    storey = TypicalStorey(**tower_storey(**PLAN | {"depth_m": 26, "lintel_mm": 900}).storey[0])
    frame = TowerFrame(Tube(storey, FLOORS["hinged"]), storeys)
    dish = 0.01 * np.sin(np.pi * np.arange(11) / 10)
    feet = np.append(np.tile(dish[:10], 4), [0, 0, 0])
    reactions, forces = frame_in_opensees(storey, storeys, dish)
    # OpenSees has rigid joints only as members 10,000 times as stiff.
    assert -(frame.stiffness(storeys) @ feet)[1:10] == pytest.approx(reactions[1:10], abs=2e-3 * reactions[0])
    for member, expected in forces.items():
        assert frame.member_forces([(storeys, feet)])[member] == pytest.approx(expected, rel=2e-3)


def test_a_rigid_motion_of_the_feet_strains_nothing():
    tube = Tube(TypicalStorey(**tower_storey(**PLAN).storey[0]), FLOORS["clamped"])
    motion = np.array([0.1, 0.002, -0.001])
    feet = np.append(plane(tube.plan) @ motion, motion)
    assert abs(TowerFrame(tube, 30).stiffness(30) @ feet).max() < 1e-3


@pytest.mark.parametrize(("floors", "factor", "lever"), [("clamped", 12, 0.5), ("clamped at facade", 3, 1)])
def test_a_floor_follows_the_beam_formulas_of_odijk_11_1(floors, factor, lever):
    # Walls this thick do not shorten.
    row = tower_storey(**PLAN | {"depth_m": 22}).storey[0] | {"core_mm": 1e7, "facade_mm": 1e7}
    tube = Tube(TypicalStorey(**row), FLOORS[floors])
    frame, core_sinks = TowerFrame(tube, 1), np.append(np.zeros(len(tube.plan)), [0.02, 0, 0])
    shear = factor * 24e6 * 0.26**3 / 12 / 8**3 * 0.02
    assert (frame.stiffness(1) @ core_sinks)[-3] == pytest.approx(shear * (26 + 22 + 10 + 6))
    assert frame.member_forces([(1, core_sinks)])["floor"] == pytest.approx((shear, shear * 8 * lever))
