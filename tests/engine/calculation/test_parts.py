import pytest

from precast.calculation import AnalysisError, InputError
from precast.calculation.parts import Chain
from tests.engine.calculation.wholes import Hall, frame, hall


def test_the_checks_and_remarks_of_every_part_count_in_the_whole():
    found = hall(30, 480)
    # 30 kN on 100 by 100 mm and 480 kN on 200 by 200 mm, against 10 N/mm²; 510 kN against 1000.
    assert {check.name: check.unity for check in found.checks} == pytest.approx(
        {"Footing, front": 0.51, "Crushing, left, front": 0.3, "Crushing, right, front": 1.2}
    )
    assert (found.verdict, found.front.verdict, found.front.left.verdict) == ("FAIL", "FAIL", "PASS")
    assert found.warnings == ("load_kn = 480 kN is outside the usual 0 to 100 kN.",)
    assert found.assumptions == ("A post of 100 mm is stocky.", "A post of 200 mm is stocky.")
    assert [step.symbol for step in found.front.steps] == ["F"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: frame(600, 10), "load_kn: got 600 kN; expected 0 to 500 kN."),
        (lambda: frame(10, 600), 'other_kn: for load_kn of "Post, right", got 600 kN; expected 0 to 500 kN.'),
        (lambda: frame(10, 10, 60), "Post, right, side_mm: got 30 mm; expected 50 to 300 mm."),
        (
            lambda: hall(10, 600),
            'crane_kn: for other_kn of "Frame, front", for load_kn of "Post, right", got',
        ),
    ],
)
def test_an_error_names_the_input_of_the_whole_or_else_the_part(call, message):
    with pytest.raises(InputError) as caught:
        call()
    assert str(caught.value).startswith(message)


def test_a_part_with_no_answer_is_named():
    with pytest.raises(AnalysisError, match=r"^Frame, front: Post, left: It buckles\.$"):
        hall(13, 10)


def test_a_part_that_was_run_cannot_be_left_out_of_the_result():
    work, part = Chain(hall), hall.outputs["front"]
    work.run(part, 30, 480)
    with pytest.raises(TypeError, match="must hold every part"):
        Hall(work.run(part, 30, 40), working=work)
