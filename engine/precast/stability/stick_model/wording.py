"""The faults of a stick model, in words."""

import numpy as np

from precast.calculation import AnalysisError, InputError, PrecastError, row_error
from precast.calculation.table_arguments import row_number
from precast.model.building import Building
from precast.solvers.errors import SolverError
from precast.solvers.sticks import faults
from precast.solvers.sticks.layout import MOST_PIECES, MOST_PIECES_OF_A_CORE


def worded(fault: SolverError, building: Building) -> PrecastError:
    walls, doors, footings = building.walls, building.openings, building.foundations
    match fault:
        case faults.TooManyPieces(in_all, in_one_core):
            return InputError(
                "walls",
                f"make {in_all} pieces over all storeys, {in_one_core} of them in one core; "
                f"the limits are {MOST_PIECES} and {MOST_PIECES_OF_A_CORE}.",
            )
        case faults.DoorsOverlap(row, other):
            return row_error("doors", doors, row, f"overlaps the door in row {row_number(doors, other)}.")
        case faults.DoorTooHigh(row, place):
            own = building.stack[place]
            return row_error(
                "doors", doors, row, f"is higher than storey {own.number}, of {own.height_m:g} m."
            )
        case faults.NothingBelow(wall, storey):
            problem = f"in storey {storey} it is free to fall: no wall below has the same centre line."
            return row_error("walls", walls, wall, problem)
        case faults.NothingLeft(wall, storey):
            return InputError(
                "doors", f"leave nothing of wall {building.wall_names[wall]} in storey {storey}."
            )
        case faults.LoosePart(wall, storey):
            problem = f"in storey {storey} a part of it is free to fall: nothing below or beside it holds it."
            return row_error("walls", walls, wall, problem)
        case faults.NoWalls() | faults.FreeToSway() | faults.FreeToTwist():
            return InputError("walls", f"form a mechanism in storey {fault.storey}: {_free_movement(fault)}.")
        case faults.NothingOnFooting(row):
            problem = f"wall {footings[row].wall} does not reach the foundation."
            return row_error("foundations", footings, row, problem)
        case faults.SecondFooting(row):
            return row_error(
                "foundations", footings, row, "is for walls that an earlier row already carries."
            )
        case faults.NoSuchFloor(row):
            problem = (
                f"floor {building.restraints[row].floor} is not one of {building.numbers[0]} to "
                f"{building.storeys}. The foundation is held already; "
                "for floors below ground, give basements."
            )
            return row_error("restraints", building.restraints, row, problem)
        case faults.NearlyFree():
            return AnalysisError("The walls are so close to a mechanism that there is no reliable answer.")
    raise fault


def _free_movement(fault: SolverError) -> str:
    if isinstance(fault, faults.FreeToSway):
        angle = round(fault.angle_deg, 1) % 180
        way = {0.0: "in x", 90.0: "in y"}.get(angle, f"at {angle:g}° to x")
        return f"all walls are parallel, so the floor is free to sway {way}"
    if isinstance(fault, faults.FreeToTwist):
        x, y = np.round(fault.pole, 2) + 0.0
        return (
            f"the lines of all walls meet at ({x:g}, {y:g}) m, so the floor is free to twist about that point"
        )
    return "it has no walls, so it is free to sway and twist"
