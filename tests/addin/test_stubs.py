"""What an editor and a type checker make of a user's program."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, ClassVar

import jedi
from mypy import api

from precast.calculation import Kind, Number, Result, Rows, calculation, catalogue
from precast.calculation.composite import Composite
from precast_addin.stubs import area_stubs, stub

ENGINE = Path(__file__).parents[2] / "engine"
PROGRAM = """
from typing import Any, assert_type
import numpy
import precast
from precast import actions, joints
from precast.calculation import Column
from precast.joints.interface import InterfaceResistance
from precast.model import Concrete, Factors

class Frame:
    def itertuples(self) -> Any: ...

one = precast.joints.v_rdi("C30/37", "rough", "1,2 MPa", numpy.float32(0.005), edition=2023, mu=None)
assert_type(one, InterfaceResistance)
assert_type(one.v_rdi_mpa, float)
many = joints.v_rdi(["C30/37", "C40/50"], "rough", numpy.linspace(0, 1, 2), 0.005)
assert_type(many.v_rdi_mpa * 2, Column)
assert_type(many[0], InterfaceResistance)
assert_type(joints.v_rdi(Concrete("C28/35"), "rough", 1, 0, annex=Factors("NL")), InterfaceResistance)
assert_type(joints.v_rdi(35, "rough", 1, 0, annex=["EN", "NL"]).v_rdi_mpa, Column)
rows = [["z_m", "weight_kn"], [3, 900]]
assert_type(actions.notional_loads(rows, "EN").floors["z_m"], Column)
assert_type(actions.notional_loads([{"z_m": "7,2 m", "weight_kn": 900}], "EN").theta_i, float)
assert_type(actions.notional_loads({"z_m": [3], "weight_kn": [900]}, "EN").theta_i, float)
assert_type(actions.notional_loads(Frame(), "EN").theta_i, float)

joints.v_rdi("C30/37", "rough", 1, 0.005, fyk=500)  # refused
joints.v_rdi("C30/37", "rough", 1)  # refused
joints.v_rdj  # refused
precast.joint  # refused
one.v_rdi  # refused
many.v_rdi  # refused
actions.notional_loads("floors.csv", "EN")  # refused
"""
MODEL = """
from precast.calculation import Result
class Mix: ...
class House: ...
class Sway(Result): ...
"""
WITH_OBJECTS = """
from typing import assert_type
from area import sway
from things import House, Mix, Sway

assert_type(sway(3, 2.8, [{"t_mm": 200}], Mix(), gamma=1.2), Sway)
assert_type(sway(House(), mix="C30/37"), Sway)
assert_type(sway(walls=House(), mix=35), Sway)
assert_type(sway(House(), mix=[Mix(), Mix()])[0], Sway)
sway(3, 2.8, mix=35)  # refused
sway(3, 2.8, [], 35, 1.2)  # refused
sway(3, House(), [], 35)  # refused
"""


def assert_typed(program, folder, monkeypatch):
    """mypy refuses the lines that are marked so, and no others."""
    (folder / "program.py").write_text(program, encoding="utf-8")
    monkeypatch.chdir(folder)
    monkeypatch.setenv("MYPYPATH", str(ENGINE))
    cache = f"--cache-dir={folder.parent / 'mypy_cache'}"
    printed, _, _ = api.run(["program.py", "--strict", "--follow-imports=silent", cache])
    refused = {int(line) for line in re.findall(r"^program.py:(\d+): error", printed, re.MULTILINE)}
    assert refused == {at for at, line in enumerate(program.splitlines(), 1) if "# refused" in line}, printed


def test_the_stubs_are_current():
    written = {
        path.relative_to(ENGINE / "precast").as_posix(): path.read_text(encoding="utf-8")
        for path in ENGINE.glob("precast/*/__init__.pyi")
    }
    assert written == area_stubs(), "run python -m precast_addin.generated"


def test_mypy_knows_arguments_and_results(tmp_path, monkeypatch):
    assert_typed(PROGRAM, tmp_path, monkeypatch)


def test_mypy_takes_objects_and_misses_nothing_that_they_stand_for(tmp_path, monkeypatch):
    mix_class = type("Mix", (), {"__module__": "things"})
    house = type("House", (Composite,), {"__module__": "things", "place": ("storeys", "walls")})
    result = type("Sway", (Result,), {"__module__": "things"})

    class MixKind(Kind):
        objects: ClassVar = (mix_class,)

        def expects(self, unit):
            return "a mix"

    class Usual(float):
        def __repr__(self):
            return "<usual>"

    @dataclass
    class Wall:
        t_mm: Annotated[float, Number("t", "Thickness", 1, 999)]

    number = Annotated[float, Number("", "A number", 0, 99)]
    usual = Usual(1.5)

    @calculation("Sway")
    def sway(
        storeys: number,
        height_m: number,
        walls: Annotated[tuple, Rows("", "Walls", Wall)],
        mix: Annotated[object, MixKind("", "Mix")],
        *,
        gamma: number = usual,
    ) -> result:
        """Sway."""

    (tmp_path / "things.py").write_text(MODEL, encoding="utf-8")
    (tmp_path / "area.pyi").write_text(stub("An area.", [sway], [house]), encoding="utf-8")
    assert_typed(WITH_OBJECTS, tmp_path, monkeypatch)


def test_an_editor_completes_and_shows_the_arguments():
    def typed(text):
        project = jedi.Project(ENGINE, sys_path=[str(ENGINE)])
        code = f"import precast\nfrom precast import joints\n{text}"
        return jedi.Script(code, project=project, environment=jedi.InterpreterEnvironment())

    def offered(text):
        return {completion.name for completion in typed(text).complete()}

    calculations = catalogue.everything()
    assert offered("precast.") >= {each.area for each in calculations}
    assert offered("joints.") >= {each.__name__ for each in calculations if each.area == "joints"}
    assert offered('precast.joints.v_rdi("C30/37", "rough", 1, 0.005).') >= {"v_rdi_mpa", "steps", "plot"}
    signature = typed("joints.v_rdi(").get_signatures()[0]
    assert [each.name for each in signature.params] == list(catalogue.find("v_rdi").arguments)
    assert "-20 to 60 N/mm²" in typed("joints.v_rdi").help()[0].docstring()
