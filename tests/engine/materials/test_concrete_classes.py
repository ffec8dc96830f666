import pytest
from structuralcodes.codes import ec2_2004

from precast import InputError, materials
from precast.model.concrete import CLASSES


@pytest.mark.parametrize("name", [*CLASSES, "C28/35", "C53/65", "C33.5", "C72/88"])
def test_agrees_with_structuralcodes(name):
    fck = float(name[1:].split("/")[0])
    fcm, fctm = ec2_2004.fcm(fck), ec2_2004.fctm(fck)
    expected = {
        "fck_mpa": fck,
        "fctm_mpa": fctm,
        "ecm_mpa": ec2_2004.Ecm(fcm),
        "fcm_mpa": fcm,
        "fctk_mpa": ec2_2004.fctk_5(fctm),
        "fcd_mpa": ec2_2004.fcd(fck, 0.85, 1.4),
        "fctd_mpa": ec2_2004.fctd(ec2_2004.fctk_5(fctm), 1.0, 1.4),
        "eps_c1": ec2_2004.eps_c1(fcm),
        "eps_cu1": ec2_2004.eps_cu1(fck),
        "eps_c2": ec2_2004.eps_c2(fck),
        "eps_cu2": ec2_2004.eps_cu2(fck),
        "exponent": ec2_2004.n_parabolic_rectangular(fck),
    }
    if fck == 50:
        # Table 3.1 lists 3.5‰ for C50/60. The formula for higher classes gives 3.49‰ there.
        expected["eps_cu1"] = 0.0035
    # The same formulas, so only rounding error may differ.
    assert materials.concrete(name, 1.4, 0.85).outputs() == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "fctm", "ecm_gpa", "eps_cu2"),
    [
        ("C12/15", 1.6, 27, 3.5),
        ("C30/37", 2.9, 33, 3.5),
        ("C50/60", 4.1, 37, 3.5),
        ("C55/67", 4.2, 38, 3.1),
        ("C90/105", 5.0, 44, 2.6),
    ],
)
def test_rounds_to_the_entries_of_en_1992_table_3_1(name, fctm, ecm_gpa, eps_cu2):
    found = materials.concrete(name)
    rounded = round(found.fctm_mpa, 1), round(found.ecm_mpa / 1000), round(found.eps_cu2 * 1000, 1)
    assert rounded == (fctm, ecm_gpa, eps_cu2)


@pytest.mark.parametrize("typed", [" c30/37", "C 30/37", "C30"])
def test_a_class_is_read_as_people_type_it(typed):
    assert materials.concrete(typed).fck_mpa == 30


@pytest.mark.parametrize("typed", ["C30/35", "C100/115", "B35", "", None])
def test_an_unknown_class_is_refused(typed):
    with pytest.raises(InputError, match=r"^concrete"):
        materials.concrete(typed)
