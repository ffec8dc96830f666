"""The stiffness and cracking load of a corner's shear keys, for any key, wall and concrete."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from precast.calculation import (
    AnalysisError,
    Field,
    InputError,
    Label,
    Number,
    Out,
    OutTable,
    Plot,
    Result,
    Series,
    Table,
    Working,
    calculation,
    progress,
)
from precast.calculation.references import TOLSMA
from precast.fe.pictures import CELLS
from precast.joints.corners import CornerStress, corner_check, smeared_stiffness
from precast.materials.concrete_classes import (
    ConcreteClass,
    ConcreteModulus,
    record_ecm,
    record_fck,
    record_fctm,
)
from precast.solvers.panels.assembly import Joint
from precast.solvers.panels.errors import NoTension
from precast.solvers.panels.key import Crack, CrackingLaw, Key, KeyModel

_SHORTEST_MM = 100
_SHOWN_REACHES = 4
_METHOD = "Critical distance"
_X, _Z = Out("x", "From the tip of the key"), Out("z", "Height")


@dataclass(frozen=True)
class ShearKey(Result):
    k_discrete_mn_m: Annotated[float, Out("K_d", "Stiffness, from the load point's movement", decimals=0)]
    k_relative_mn_m: Annotated[
        float, Out("K_r", "The same, relative to the top of the key's root", decimals=0)
    ]
    k_smeared_mn_m3: Annotated[float, Out("k_s", "K_d per unit area of the corner", decimals=0)]
    fr_kn: Annotated[float, Out("F_r", "Estimated force at which the weaker key cracks", decimals=0)]
    fv_mpa: Annotated[float, Out("f_v", "Strength under cyclic load", decimals=3)]
    height_mm: Annotated[float, Out("h", "Height of wall that one connection serves", decimals=0)]
    mesh_error_pct: Annotated[float, Out("e_h", "Mesh error, the larger of K_d and F_r")]
    keys: Annotated[
        Table,
        OutTable(
            "Each key",
            crack=Label("First crack"),
            length_mm=Out("l", "Length", decimals=0),
            k_mn_m=Out("K", "Stiffness", decimals=0),
            k_relative_mn_m=Out("K_r", "Relative", decimals=0),
            fr_kn=Out("F_r", "Cracks at", decimals=0),
        ),
    ]
    response: Annotated[
        Table, OutTable("Force against slip", slip_mm=Out("delta", "Slip"), force_kn=Out("F", "Force"))
    ]
    by_compression: Annotated[
        Table,
        OutTable(
            "Cracking load against the compression",
            sigma_n_mpa=Out("sigma_n", "Vertical compression"),
            fr_kn=Out("F_r", "Cracking load"),
        ),
    ]
    crack: Annotated[Table, OutTable("The first crack", x_m=_X, z_m=_Z)]
    stresses: Annotated[
        Table, OutTable("Stresses as the weaker key cracks, cut off at 2 f_ct", **CELLS | {"x_m": _X})
    ]


_PLOTS: list[Plot | Field] = [
    Plot("response", "Force against slip, up to cracking", [Series("response", "slip_mm", "force_kn")]),
    Plot("compression", "Cracking load", [Series("by_compression", "sigma_n_mpa", "fr_kn")]),
    *(
        Field(
            name,
            title,
            "stresses",
            "x_m",
            "z_m",
            column,
            cell_size=("width_m", "height_m"),
            overlay=[Series("crack", "x_m", "z_m", "First crack")],
        )
        for name, title, column in (
            ("horizontal_stress", "Horizontal stress at F_r, peak cut off", "sigma_x_mpa"),
            ("vertical_stress", "Vertical stress at F_r, peak cut off", "sigma_z_mpa"),
        )
    ),
]


@calculation("Shear key of a corner connection", TOLSMA, plots=_PLOTS)
def shear_key(
    key_length_mm: Annotated[
        float, Number("l_1", "Length of the key; the storey height if staggered", _SHORTEST_MM, 10_000)
    ],
    thickness_mm: Annotated[float, Number("t", "Thickness of the wall", 80, 2000)],
    concrete: ConcreteClass,
    storey_height_mm: Annotated[float, Number("h_s", "Storey height", 1000, 10_000)] = 3400,
    sigma_n_mpa: Annotated[float, Number("sigma_n", "Least vertical compression in the corner", 0, 40)] = 0,
    tau_mpa: CornerStress | None = None,
    reach_mm: Annotated[float, Number("a", "Reach of the key (blank: t)", 80, 2000)] | None = None,
    bearing_mm: Annotated[float, Number("a_b", "Width that bears (blank: 0.4 a)", 20, 2000)] | None = None,
    panel_width_mm: Annotated[float, Number("b_p", "Width of the panel, with its key", 600, 20_000)] = 5400,
    bed_shear_mn_m3: Annotated[float, Number("k_bx", "Bed joints: shear stiffness", 10, 1e7)] = 2300,
    bed_normal_mn_m3: Annotated[
        float, Number("k_bz", "Bed joints: normal stiffness (blank: E per m)", 100, 1e8)
    ]
    | None = None,
    ec_mpa: ConcreteModulus | None = None,
    fct_mpa: Annotated[float, Number("f_ct", "Tensile strength (blank: f_ctm)", 0.5, 10)] | None = None,
    fracture_n_mm: Annotated[float, Number("G_F", "Fracture energy (blank: from the class)", 0.01, 0.5)]
    | None = None,
) -> ShearKey:
    """Stiffness and cracking load of two interlocking keys, from a plane-stress model of each.

    The mating key takes the rest of the storey. A key as long as the storey is high is a staggered corner.
    The cracking load is an estimate from mean values: the stress is averaged over a length that belongs
    to the concrete, so the mesh does not matter.
    """
    reach = reach_mm or thickness_mm
    bearing = bearing_mm or 0.4 * reach
    lengths = _lengths(key_length_mm, storey_height_mm)
    if bearing > reach:
        raise InputError("bearing_mm", f"got {bearing:g} mm; expected at most the key's reach, {reach:g} mm.")
    if panel_width_mm < 2 * reach:
        raise InputError("panel_width_mm", f"got {panel_width_mm:g} mm; expected twice the reach, or more.")
    work = Working(t=thickness_mm, sigma_n=sigma_n_mpa, l_1=lengths[0], l_2=lengths[-1])
    crack_length = _record_concrete(work, concrete, ec_mpa, fct_mpa, fracture_n_mm) / 1000
    law = CrackingLaw(work["f_ct"], crack_length)
    bed = Joint(bed_shear_mn_m3, bed_normal_mn_m3 or work["E_cm"])
    work.record("a", reach, "mm", "Reach of the key")
    work.record("a_b", bearing, "mm", "Width that bears")
    work.record("k_bz", bed.normal, "MN/m³", "Bed joints: normal stiffness")
    first = Key(
        length=lengths[0] / 1000,
        reach=reach / 1000,
        panel_height=storey_height_mm / 1000,
        panel_width=panel_width_mm / 1000,
        thickness=thickness_mm / 1000,
        modulus=work["E_cm"],
        bearing=bearing / 1000,
        bed=bed,
    )

    fine, coarse = [], []
    for at, length in enumerate(lengths):
        progress(at / len(lengths), f"Key of {length:g} mm")
        key = replace(first, length=length / 1000)
        coarse.append(KeyModel(key, law, 1))
        fine.append(KeyModel(key, law, 2))
    cracks = [_first_crack(model, sigma_n_mpa) for model in fine]
    weaker = min(range(len(cracks)), key=lambda at: cracks[at].force)
    stiffness, relative = _record_stiffness(work, fine)
    force = _record_cracking(work, cracks[weaker])
    error = _record_mesh_error(work, coarse)

    height = storey_height_mm * (2 if key_length_mm == storey_height_mm else 1)
    smeared = smeared_stiffness(max(0.01, stiffness), height, thickness_mm)
    cyclic = corner_check(tau_mpa or 0, min(force, 1e5), height, thickness_mm)
    work.include(smeared)
    work.include(cyclic, checks=tau_mpa is not None)
    compressions = np.linspace(0, max(12, sigma_n_mpa), 7)
    return ShearKey(
        stiffness,
        relative,
        smeared.k_smeared_mn_m3,
        force,
        cyclic.fv_mpa,
        height,
        error,
        keys=Table(
            crack=[_place(crack) for crack in cracks],
            length_mm=lengths,
            k_mn_m=[1 / model.load_point for model in fine],
            k_relative_mn_m=[1 / (model.load_point - model.root_top) for model in fine],
            fr_kn=[1000 * crack.force for crack in cracks],
        ),
        response=Table(slip_mm=[0.0, force / stiffness], force_kn=[0.0, force]),
        by_compression=Table(
            sigma_n_mpa=compressions,
            fr_kn=[
                1000 * min(_first_crack(model, stress).force for model in fine) for stress in compressions
            ],
        ),
        crack=Table.from_rows(("x_m", "z_m"), cracks[weaker].ends.tolist()),
        stresses=_stresses(work, coarse[weaker], cracks[weaker].force, _SHOWN_REACHES * first.reach),
        working=work,
    )


def _lengths(key_mm: float, storey_mm: float) -> list[float]:
    """Of the two keys; one, if they are alike."""
    if key_mm in (storey_mm, storey_mm / 2):
        return [key_mm]
    if key_mm > storey_mm - _SHORTEST_MM:
        raise InputError(
            "key_length_mm",
            f"got {key_mm:g} mm; expected {storey_mm - _SHORTEST_MM:g} mm at most, to leave a mating key, "
            f"or the storey height of {storey_mm:g} mm for a staggered corner.",
        )
    return [key_mm, storey_mm - key_mm]


def _record_concrete(
    work: Working, concrete: str, modulus: float | None, strength: float | None, energy: float | None
) -> float:
    """Gives the length over which the stress is averaged, in mm."""
    record_fck(work, concrete)
    if modulus is None:
        record_ecm(work)
    else:
        work.record("E_cm", modulus, "N/mm²", "Modulus of elasticity", "given")
    work.given(f_ct=strength or record_fctm(work))
    if energy is None:
        work.step("G_F", "0.03 * ((f_ck + 8)/10)**0.7", "N/mm", "Fracture energy", "Model Code 1990")
    else:
        work.given(G_F=energy)
    formula = "min(2 * E_cm * G_F / (pi * f_ct**2), min(l_1, l_2) / 2)"
    return work.step("d", formula, "mm", "Length over which the stress is averaged", _METHOD)


def _record_stiffness(work: Working, models: list[KeyModel]) -> tuple[float, float]:
    unknowns = " and ".join(str(model.unknowns) for model in models)
    work.note("Model", f"A panel on bed springs, in plane stress; {unknowns} unknowns", "Tolsma appendix F")
    work.record(
        "e_F", round(100 * max(abs(model.carried - 1) for model in models), 6), "%", "Reactions less the load"
    )
    work.assume(
        "The bed joints stay closed, and the force enters through a steel plate under the middle of the "
        "key. K_d includes the panel's movement on its bed joints, so it is the lower measure."
    )
    for number, model in ((1, models[0]), (2, models[-1])):
        work.record(f"w_A{number}", 1000 * model.load_point, "mm", f"Key {number}: load point, under 1000 kN")
        work.record(f"w_B{number}", 1000 * model.root_top, "mm", f"Key {number}: top of its root, likewise")
    return (
        work.step("K_d", "1000 / (w_A1 + w_A2)", "MN/m", "Stiffness of the connection", "Tolsma (7.1)"),
        work.step("K_r", "1000 / (w_A1 - w_B1 + w_A2 - w_B2)", "MN/m", "The same, relative", "Tolsma 7.5.1"),
    )


def _first_crack(model: KeyModel, compression: float) -> Crack:
    try:
        return model.first_crack(compression)
    except NoTension as fault:
        raise AnalysisError("The load on this key causes no tension, so it has no cracking load.") from fault


def _place(crack: Crack) -> str:
    return "from the corner under the key" if crack.from_corner else "upright, in or beside the key"


def _record_cracking(work: Working, crack: Crack) -> float:
    work.record("theta", crack.slope_deg, "°", f"Slope of the crack: {_place(crack)}")
    work.record("sigma_1", crack.stress, "N/mm²", "Mean tension across it over d, under 1000 kN")
    work.warn(
        "F_r is an estimate from mean values, not a lower bound, and has not been compared with tests. "
        "It is from 27% below to 16% above Tolsma's non-linear results, and highest for a short key."
    )
    formula = "1000 * (f_ct + sigma_n * cosd(theta)**2) / sigma_1"
    return work.step("F_r", formula, "kN", "Cracking load", _METHOD)


def _record_mesh_error(work: Working, coarse: list[KeyModel]) -> float:
    work.given(
        K_2h=1 / (coarse[0].load_point + coarse[-1].load_point),
        F_2h=1000 * min(_first_crack(model, work["sigma_n"]).force for model in coarse),
    )
    formula = "100 * max(abs(K_2h/K_d - 1), abs(F_2h/F_r - 1))"
    return work.step("e_h", formula, "%", "Mesh error: the change with elements twice as large")


def _stresses(work: Working, model: KeyModel, force: float, extent: float) -> Table:
    column, row = np.nonzero(model.concrete & (model.x[:-1, None] < extent))
    widths, heights = np.diff(model.x)[column], np.diff(model.z)[row]
    stresses = force * model.stresses[column, row] - [0, work["sigma_n"], 0]
    # The singular peak at the corner would leave the rest of the picture blank.
    stresses[:, :2] = np.minimum(stresses[:, :2], 2 * work["f_ct"])
    cells = model.x[column] + widths / 2, model.z[row] + heights / 2, widths, heights, *stresses.T
    return Table(**dict(zip(CELLS, cells, strict=True)))
