"""What holds for all the cladding calculations: consistent dimensions, and no failure but a clear one."""

import random
from math import log

import pytest
from pytest import approx

from precast import cladding
from precast.calculation import Choice, Flag, Integer, Number, Numbers, PrecastError, Rows
from precast.calculation.units import split_name
from tests.engine.cladding.examples import DEVICES

# With stresses unchanged, each quantity goes with this power of the unit of length.
POWERS = {"mm": 1, "m": 1, "mm²": 2, "kN": 2, "Nm": 3, "kNm": 3, "kN/mm": 1, "kN/m": 1}
POWERS |= {"kg": 2, "s": 0.5, "m/s": 0.5}
PANEL = {"width_m": 2.4, "height_m": 8, "thickness_mm": 200}
SCALED = DEVICES | {
    "steel_cushion": DEVICES["steel_cushion"] | {"axial_kn": 9},
    "multi_slit": DEVICES["multi_slit"] | {"shape": "spindle"},
    "strap_neck": {
        "neck_mm": 16,
        "strap_mm": 6,
        "fy_mpa": 350,
        "force_kn": 5,
        "neck_length_mm": 9,
        "eps_u": 0.1,
    },
    "restrainer_force": {
        "mass_kg": 2500,
        "stiffness_kn_m": 1806,
        "sa_g": 0.4,
        "t1_s": 1,
        "length_mm": 400,
        "height_m": 8,
    },
    "restrainer_fastenings": {"area_mm2": 50, "fyk_mpa": 1400},
    "cladding_panel": PANEL
    | {"arrangement": "integrated", "drift_mm": 4, "force_kn": 9, "weight_kn": 90, "k_fixed_kn_mm": 200},
    "silicone_joint": {"slide_mm": 12, "length_m": 8, "joint_mm": 20, "sealant_mm": 10},
    "integrated_joint": PANEL
    | {"shear_kn": 400, "top": "sliding", "axial_kn": 90, "d_mm": 2200, "concrete": "C30/37"},
    "protruding_bars": {"tension_kn": 200, "count": 2, "dia_mm": 20, "anchorage_mm": 400, "fmd_mpa": 30},
    "panel_joint_rotation": {"elongation_mm": 2, "d_mm": 2200, "height_m": 8},
}


def scaled(values):
    return {
        name: value * 1.7 ** POWERS.get(split_name(name)[1], 0)
        for name, value in values.items()
        if isinstance(value, int | float)
    }


@pytest.mark.parametrize("name", SCALED)
def test_a_change_of_units_changes_nothing(name):
    calculation, inputs = getattr(cladding, name), SCALED[name]
    small, large = calculation(**inputs).outputs(), calculation(**inputs | scaled(inputs)).outputs()
    expected = scaled(small)
    assert expected
    assert {output: large[output] for output in expected} == approx(expected)


def any_value(generator, argument):
    kind = argument.kind
    if not argument.required and generator.random() < 0.4:
        return None
    if isinstance(kind, Choice | Flag):
        return generator.choice(kind.options if isinstance(kind, Choice) else [True, False])
    if isinstance(kind, Rows):
        count = generator.randint(1, min(kind.most, 3))
        return [{column.name: any_value(generator, column) for column in kind.columns} for _ in range(count)]
    if isinstance(kind, Numbers):
        return [any_number(generator, kind) for _ in range(12)]
    return round(any_number(generator, kind)) if isinstance(kind, Integer) else any_number(generator, kind)


def any_number(generator, kind: Number):
    least = kind.low if kind.low > 0 else kind.high * 1e-4
    typical = generator.lognormvariate(log(least * kind.high) / 2, log(kind.high / least) / 6)
    choices = [
        kind.low,
        kind.high,
        generator.uniform(kind.low, kind.high),
        min(kind.high, max(least, typical)),
    ]
    return generator.choices(choices, [1, 1, 2, 8])[0]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", dir(cladding))
def test_any_values_within_the_limits_give_a_result_or_a_clear_error(name):
    calculation, generator, results = getattr(cladding, name), random.Random(name), 0
    for _ in range(3000):
        try:
            result = calculation.run(
                {key: any_value(generator, a) for key, a in calculation.positional.items()}
            )
        except PrecastError:
            continue
        assert all(step.numbers for step in result.steps if step.expression)
        assert all(check.resistance >= 0 for check in result.checks)
        results += 1
        if results == 25:
            break
    assert results
