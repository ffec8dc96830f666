"""The springs of a wall's horizontal joints, band of storeys by band."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import Annotated

from precast.calculation import (
    InputError,
    Integer,
    Out,
    OutTable,
    Result,
    Rows,
    Table,
    Working,
    calculation,
    row_error,
)
from precast.calculation.references import EN_1992, ODIJK
from precast.joints import interface, springs
from precast.model import Factors
from precast.model.annex_arguments import (
    ALPHA_CC,
    GAMMA_C,
    GAMMA_S,
    AlphaCC,
    AnnexChoice,
    ConcreteOverrides,
    GammaC,
    GammaS,
)
from precast.model.concrete import ConcreteClass
from precast.model.steel import YieldStrength


@dataclass(frozen=True)
class Band:
    first_storey: Annotated[int, Integer("", "Lowest storey", -20, 300)]
    last_storey: Annotated[int, Integer("", "Highest storey", -20, 300)]
    sigma_n_mpa: interface.NormalStress
    thickness_mm: springs.WallThickness | None = None
    rho: interface.RatioOrBars | None = None
    concrete: ConcreteClass | None = None


_HEADERS = {"from_storey": "first_storey", "to_storey": "last_storey", "t_mm": "thickness_mm"}
_SPRINGS = OutTable(
    "Springs by band of storeys",
    first_storey=Out("from", "Lowest storey", decimals=0),
    last_storey=Out("to", "Highest storey", decimals=0),
    v_rdi_mpa=Out("v_Rdi", "Shear resistance", decimals=3),
    shear_kn_m2=springs.SHEAR_LINE,
    normal_kn_m2=springs.NORMAL_LINE,
    shear_mn_m3=springs.SHEAR_AREA,
    normal_mn_m3=springs.NORMAL_AREA,
)


@dataclass(frozen=True)
class JointBands(Result):
    springs: Annotated[Table, _SPRINGS]


@calculation("Joint stiffness by band of storeys", ODIJK, EN_1992)
def joint_bands(
    bands: Annotated[
        Sequence[Band], Rows("", "Bands of storeys, with their mean stress", Band, most=300, aliases=_HEADERS)
    ],
    concrete: ConcreteClass,
    surface: interface.Surface,
    rho: interface.RatioOrBars,
    thickness_mm: springs.WallThickness,
    e_joint_mpa: springs.JointModulus,
    gap_mm: springs.JointGap = 20,
    slip_mm: springs.FailureSlip = 1.0,
    adhesion: interface.Adhesion = False,
    fyk_mpa: YieldStrength = 500,
    edition: interface.Edition = 2004,
    c: interface.AdhesionFactor | None = None,
    mu: interface.FrictionFactor | None = None,
    alpha_deg: interface.BarAngle = 90,
    dynamic: interface.Dynamic = False,
    gamma_c: GammaC = GAMMA_C,
    gamma_s: GammaS = GAMMA_S,
    alpha_cc: AlphaCC = ALPHA_CC,
    *,
    annex: AnnexChoice = "EN",
    overrides: ConcreteOverrides = (),
) -> JointBands:
    """Springs of the horizontal joints over the height of a wall, whose friction grows with the load above.

    A band's own thickness, ratio of bars or concrete replaces the wall's. The steps are those of the first.
    """
    factors = Factors.of(annex, overrides, gamma_c=gamma_c, gamma_s=gamma_s, alpha_cc=alpha_cc)
    work, rows = Working(), []
    _check_storeys(work, bands)
    resist = partial(
        interface.v_rdi,
        fyk_mpa=fyk_mpa,
        adhesion=adhesion,
        edition=edition,
        c=c,
        mu=mu,
        alpha_deg=alpha_deg,
        dynamic=dynamic,
        annex=factors.annex,
    )
    for index, band in enumerate(bands):
        thickness = band.thickness_mm or thickness_mm
        ratio = interface.record_ratio(
            Working() if index else work, rho if band.rho is None else band.rho, thickness
        )
        try:
            resistance = resist(band.concrete or concrete, surface, band.sigma_n_mpa, ratio)
        except InputError as error:
            if error.argument != "sigma_n_mpa":
                raise
            raise row_error("bands", bands, index, f"sigma_n_mpa {error.problem}") from None
        stiffness = springs.joint_stiffness(resistance.v_rdi_mpa, thickness, e_joint_mpa, gap_mm, slip_mm)
        for part in (resistance, stiffness):
            work.include(part, f"Storeys {band.first_storey}–{band.last_storey}", steps=index == 0)
        rows.append(
            (band.first_storey, band.last_storey, resistance.v_rdi_mpa, *stiffness.outputs().values())
        )
    return JointBands(Table.from_rows(list(_SPRINGS.columns), rows), working=work)


def _check_storeys(work: Working, bands: Sequence[Band]) -> None:
    for index, band in enumerate(bands):
        if band.last_storey < band.first_storey:
            raise row_error("bands", bands, index, "last_storey is below first_storey.")
    for (_, below), (index, above) in pairwise(sorted(enumerate(bands), key=lambda at: at[1].first_storey)):
        if above.first_storey <= below.last_storey:
            raise row_error("bands", bands, index, f"storey {above.first_storey} is in two bands.")
        if above.first_storey > below.last_storey + 1:
            work.warn(f"Storey {below.last_storey + 1} is in no band.")
