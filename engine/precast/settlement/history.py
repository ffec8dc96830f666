"""The settlement iteration on the user's tables, with its faults in words."""

from collections.abc import Sequence

from precast.calculation import AnalysisError, InputError, row_error
from precast.settlement.inputs import Load
from precast.settlement.loads import loading_of, unloading_error
from precast.settlement.subsoil import Subsoil
from precast.settlement.supports import SupportLayout
from precast.solvers.soil.contact import Contact
from precast.solvers.soil.coupling import Coupling, IllConditioned, NoConvergence, Stage, StressLost, TooLarge


class History(Coupling):
    profile: Subsoil
    layout: SupportLayout

    def __init__(
        self,
        subsoil: Subsoil,
        layout: SupportLayout,
        stages: Sequence[Stage],
        time: float,
        loads: tuple[Load, ...] = (),
        contact: Contact | None = None,
    ) -> None:
        others = loading_of(loads)
        if stages[-1].start >= time:
            raise InputError(
                "time_days", f"got {time:g}; expected a day after the last stage, {stages[-1].start:g}."
            )
        try:
            super().__init__(subsoil, layout, stages, time, others, contact)
        except TooLarge as fault:
            size = f"{len(layout)} supports at {fault.depths} depths in {fault.steps} load steps"
            problem = f"{size} are too many; join supports, layers, tip levels or stages."
            raise InputError("supports", problem) from None
        except IllConditioned:
            raise AnalysisError("The stiffnesses of structure, piles and soil lie too far apart.") from None
        except NoConvergence as fault:
            raise AnalysisError(
                f"The settlement iteration does not converge: from day {fault.start:g} structure and "
                f"soil still differ by {fault.gap_mm:.3g} mm. Check the stiffnesses, sizes and loads."
            ) from None
        except StressLost as fault:
            if fault.by_others:
                place = layout.places[:, fault.support]
                raise unloading_error(subsoil, loads, fault.start, place, fault.level) from None
            where = f"below it, at level {fault.level:.2f} m"
            problem = f"has no positive effective stress {where}: the piles pull too hard."
            raise row_error("supports", layout.rows, fault.support, problem) from None
