"""The 40-storey Rembrandt core in masonry bond, against OpenSees on the same mesh."""

import time

from tests.benchmarks.measure import Figure, in_new_process
from tests.engine.fe.examples import REMBRANDT

_CORE = REMBRANDT | {"bond": "masonry", "corner": "IHC", "panel_width_m": 7.2}


def _whole(storeys, mesh_m):
    """All that the button does: three models, the stresses, the forces and the checks."""
    from precast.fe.core import panel_core

    design = [{"concrete": "C55/67", "bed_rho": 0.002}]
    start = time.perf_counter()
    result = panel_core(**_CORE | {"storeys": storeys}, gravity_kn_m=75.9, design=design, mesh_m=mesh_m)
    return time.perf_counter() - start, result.unknowns


def _one_model():
    """What OpenSees does: build one model and solve it."""
    import numpy as np

    from precast.calculation import Working
    from precast.fe.building import assemble, floor_forces
    from precast.fe.core import panel_core
    from precast.model.building import Building, Joints
    from precast.solvers.panels.analysis import SERVICE, floor_movements
    from precast.solvers.panels.mesh import choose_mesh
    from precast.solvers.panels.model import Model
    from precast.solvers.panels.solution import Solver

    start = time.perf_counter()
    given = panel_core.read(_CORE)
    joints = Joints(**{name: given[name] for name in Joints.__dataclass_fields__})
    own = {name: value for name, value in given.items() if name in Building.__dataclass_fields__}
    tower = assemble(Working(), Building(**own, joints=joints), "part")
    forces = np.outer(floor_forces(tower, given["floor_force_kn"], given["roof_force_kn"], ()), [1, 0, 0])
    model = Model(tower, choose_mesh(tower, 0.25))
    top = floor_movements(model, Solver(model, forces, lambda share: None).solve([SERVICE]))[-1, 0, 0]
    return time.perf_counter() - start, top


def _opensees():
    from tests.engine.fe.opensees_models import flat_walls

    forces = [_CORE["floor_force_kn"] / 1000] * 39 + [_CORE["roof_force_kn"] / 1000]
    sizes = {"width": 14.4, "height": 3.4, "thickness": 0.5, "panel": 32, "columns": 64, "rows": 14}
    start = time.perf_counter()
    top, _ = flat_walls(
        **sizes, modulus=38_000, forces=forces, bond="masonry", bed=(3600, 68_000), corner=1694
    )
    return time.perf_counter() - start, top


def run():
    (peer, expected), _ = in_new_process(_opensees)
    (seconds, found), megabytes = in_new_process(_one_model)
    assert abs(found / expected - 1) < 0.005, (found, expected)
    against = ("OpenSees, one model", peer)
    yield Figure(
        "Panel core, 40 storeys at 0.25 m: one model", seconds, "10 times OpenSees", megabytes, against
    )
    (seconds, unknowns), megabytes = in_new_process(_whole, 40, 0.25)
    what = f"The same ({unknowns:,} unknowns) with its mesh error, monolithic comparison and checks"
    yield Figure(what, seconds, "5 s, 2 GB", megabytes, against)
    (seconds, unknowns), megabytes = in_new_process(_whole, 200, 0.16)
    yield Figure(f"The same, 200 storeys at 0.16 m ({unknowns:,} unknowns)", seconds, megabytes=megabytes)
