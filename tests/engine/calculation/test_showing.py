"""Help, a result in a notebook, and its plots."""

import inspect
import pydoc
import subprocess
import sys
from typing import Annotated

import pandas as pd
import pytest
from lxml import html

from precast import InputError, actions, checks, joints
from precast.calculation import Number, Result, Table, Working, calculation
from precast.calculation.function_help import function_help

JOINT = (900, 3000, 200, "C30/37", "rough", 0.5, 0.002)
MARKUP = '<script>alert("&")</script>'


def text_of(shown):
    return html.fromstring(shown._repr_html_()).text_content()


def test_help_shows_the_arguments_outputs_and_sources():
    text = pydoc.plain(pydoc.render_doc(joints.v_rdi))
    for part in (
        "v_rdi(concrete, surface, sigma_n_mpa, rho, fyk_mpa=500",
        "sigma_n_mpa (σ_n): Stress across the joint, compression positive: -20 to 60 N/mm².",
        "Default 90.",
        "v_rdi_mpa (v_Rdi): Design shear resistance, in N/mm²",
        "Follows: EN 1992-1-1:2004",
    ):
        assert part in text
    assert "Annotated" not in text
    assert "joint_check(shear_kn, " in pydoc.plain(pydoc.render_doc(joints))


def test_an_argument_by_name_only_is_marked():
    @calculation("Pad")
    def pad(
        side_mm: Annotated[float, Number("a", "Side", 1, 9)],
        *,
        gap_mm: Annotated[float, Number("", "Gap", 0, 5)] = 2,
    ) -> Result:
        """A pad."""

    assert str(inspect.signature(pad)).startswith("(side_mm, *, gap_mm=2)")
    assert "- gap_mm: Gap: 0 to 5 mm. Default 2. By name only.\n" in pad.__doc__
    assert function_help(pad).startswith("`PC_PAD(side_mm, [result])`")
    assert "Default 2. By name only, through PC_CALC." in function_help(pad)


def test_an_area_is_an_attribute_of_the_package_and_loads_nothing_heavy():
    script = (
        "import sys, precast; assert 'precast.joints' not in sys.modules and 'joints' in dir(precast);"
        "result = precast.joints.v_rdi('C30/37', 'rough', [1, 2], 0.005); result[0]._repr_html_();"
        "assert not hasattr(precast, 'joint');"
        "sys.exit(', '.join({'numpy', 'pandas', 'matplotlib'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_a_notebook_shows_the_whole_working():
    result = joints.joint_check(*JOINT)
    text = text_of(result)
    assert text.startswith(f"{joints.joint_check.title} FAIL")
    step = next(step for step in result.steps if step.symbol == "v_s")
    for part in (step.formula, step.numbers, result.checks[0].clause, *result.assumptions, "v_edi_mpa"):
        assert part in text


def test_a_failure_is_never_shown_as_one():
    result = checks.unity(1.000001, 1)
    assert repr(result) == "Unity(unity=1.001, verdict='FAIL')"
    assert "unity 1.001" in text_of(result)


def test_a_users_text_stays_text():
    work = Working()
    work.note(MARKUP, MARKUP, MARKUP)
    work.record("x", 1, MARKUP, MARKUP)
    work.check(MARKUP, 1, 2, MARKUP, MARKUP)
    work.warn(MARKUP)
    work.assume(MARKUP)
    for shown in Result(working=work), Table(**{MARKUP: [MARKUP]}), checks.unity(pd.Series([1], [MARKUP]), 2):
        assert "<script" not in shown._repr_html_()
        assert MARKUP in text_of(shown)


def test_long_tables_are_cut_but_never_a_failure():
    assert text_of(Table(n=range(5000))).endswith("1819And 4980 more rows.")
    page = html.fromstring(checks.unity([1] * 70 + [3], 2)._repr_html_())
    assert [cell.text_content() for cell in page.xpath("//tr[last()]/td")][:2] == ["70", "FAIL"]
    assert "And 51 more cases" in page.text_content()


def test_plots_show_the_results_own_numbers():
    wind = actions.wind_floors(5, 3.2, 30, 18, "II", "EN", vb0_m_s=26)
    (series,) = actions.wind_floors.plots["force"].series
    (line,) = wind.plot("force").axes[0].lines
    assert tuple(line.get_xdata()) == getattr(wind, series.table)[series.x]
    figure = wind.plot()
    assert len(figure.axes) == len(actions.wind_floors.plots)
    assert figure._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(InputError, match='plot: got "forces"; expected one of pressure, force'):
        wind.plot("forces")
    with pytest.raises(InputError, match="PC_UNITY has no plots"):
        checks.unity(1, 2).plot()
