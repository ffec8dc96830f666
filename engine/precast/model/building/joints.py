"""The joints between panels. Stiffnesses are per unit of contact area."""

from dataclasses import dataclass
from typing import Annotated

from precast.calculation import Choice, Number

STIFFEST_MN_M3 = 1e15
MONOLITHIC_MN_M3 = 1e7
"""A joint this stiff slips less than 2 mm of concrete does."""
HEAD_JOINTS = ("plain", "toothed", "welded plates", "welded profile", "open")
KEYED_CORNERS = {"IHC": "interlocking halfway", "IACC": "interlocking above ceiling", "SC": "staggered"}

JointStiffness = Annotated[
    float, Number("k", "Smeared shear stiffness of the vertical joints", 1e-3, STIFFEST_MN_M3, or_zero=True)
]
HeadJoint = Annotated[str, Choice("", "Head joints of stacked panels", HEAD_JOINTS)]
HeadShear = Annotated[
    float, Number("k_hz", "Head joints: shear stiffness, if not from the type", 0, STIFFEST_MN_M3)
]
HeadNormal = Annotated[
    float, Number("k_hx", "Head joints: normal stiffness, if not from the type", 0, STIFFEST_MN_M3)
]
Corner = Annotated[
    str,
    Choice(
        "",
        "Connection where walls meet",
        ["monolithic", *KEYED_CORNERS.values(), "none"],
        aliases=KEYED_CORNERS,
    ),
]
CornerShear = Annotated[
    float, Number("k_c", "Smeared corner stiffness, if not from the type", 0, STIFFEST_MN_M3)
]
BedShear = Annotated[
    float, Number("k_bx", "Bed joints: shear stiffness", 0.1, STIFFEST_MN_M3, usual=(20, STIFFEST_MN_M3))
]
BedNormal = Annotated[
    float, Number("k_bz", "Bed joints: normal stiffness", 1, STIFFEST_MN_M3, usual=(500, STIFFEST_MN_M3))
]


@dataclass(frozen=True, kw_only=True)
class Joints:
    """Those of the whole building. A wall's own come first."""

    k_joint_mn_m3: JointStiffness | None = None
    """Of every vertical joint for which nothing else is given."""
    corner: Corner = "monolithic"
    corner_mn_m3: CornerShear | None = None
    bed_shear_mn_m3: BedShear | None = None
    bed_normal_mn_m3: BedNormal | None = None

    @property
    def names_its_corners(self) -> bool:
        """A wall's own stiffness may then soften its corners, but not stiffen them."""
        return self.corner != "monolithic" or self.corner_mn_m3 is not None
