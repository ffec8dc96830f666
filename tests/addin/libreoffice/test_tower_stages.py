"""The tower's checks follow typing from the findings that the workbook holds."""

import pytest

from precast_addin.headless.book import Book
from tests.support import template_file

pytestmark = [pytest.mark.host, pytest.mark.xdist_group("typing")]


def test_the_checks_follow_opening_and_typing_with_no_analysis(office, tmp_path):
    """The file is given softer walls with the old results, which would change if the analysis ran."""
    path = template_file("tower", tmp_path)
    book = Book.open(path)
    drift = book.value("stability_drift_mm")
    for name in ("wall_factor", "analysed_wall_factor"):
        book.set_value(name, 0.7)
    book.set_value("stirrups_mm2_m", 400.0)
    book.save(path)
    office.open(path)
    assert (book.value("verdict"), office.get("verdict")) == ("PASS", "FAIL")
    office.type_in("stirrups_mm2_m", "2500")
    assert office.get("verdict") == "PASS"
    office.type_in("limit_m_s2", "0.02")
    assert (office.get("verdict"), office.get("wind_verdict")) == ("FAIL", "FAIL")
    office.type_in("storeys", "35")
    assert {office.get(f"{sheet}verdict") for sheet in ("", "wind_", "members_")} == {"OUT OF DATE"}
    # LibreOffice stores 15 digits.
    assert office.get("stability_drift_mm") == pytest.approx(drift, rel=1e-12)
    assert office.press("run_analysis").startswith("FAIL")
    assert office.get("stability_drift_mm") > drift
