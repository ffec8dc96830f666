"""The engine's layout, as docs/architecture.md draws it."""

import ast
from collections import defaultdict
from pathlib import Path

import pytest

ENGINE = Path(__file__).parents[2] / "engine"
# From the bottom up. A package imports from the rows before its own.
LAYERS = [
    ["calculation"],
    ["model"],
    ["solvers"],
    ["materials"],
    ["actions"],
    ["checks", "joints"],
    ["cladding", "floors", "sandwich", "settlement", "stability"],
    ["fe", "tower"],
    ["design"],
]
RANK = {package: rank for rank, row in enumerate(LAYERS) for package in row}
SOLVERS_MAY_USE = {"precast.calculation.progress", "precast.calculation.ties"}
THINGS = ["Concrete", "Steel", "Bars", "Annex", "Factors", "Building", "Wall", "Opening", "Ground"]
TREES = {
    ".".join(path.relative_to(ENGINE).with_suffix("").parts): ast.parse(path.read_text(encoding="utf-8"))
    for path in sorted(ENGINE.glob("precast/*/**/*.py"))
}


def nodes(tree, kind):
    return [node for node in ast.walk(tree) if isinstance(node, kind)]


def imported(tree):
    """Each name in full, wherever in the module it is imported."""
    names = [alias.name for node in nodes(tree, ast.Import) for alias in node.names]
    for node in nodes(tree, ast.ImportFrom):
        assert node.level == 0
        names += [f"{node.module}.{alias.name}" for alias in node.names]
    return [name for name in names if name.startswith("precast.")]


def upward(module, tree):
    own = module.split(".")[1]
    others = [(name, name.split(".")[1]) for name in imported(tree)]
    return [name for name, package in others if package != own and RANK.get(package, -1) >= RANK[own]]


def test_imports_go_down():
    assert {module: found for module, tree in TREES.items() if (found := upward(module, tree))} == {}


@pytest.mark.parametrize(
    ("module", "code"),
    [
        ("precast.model.annex", "def f():\n from precast.solvers import arrays"),
        ("precast.checks.shear", "from precast import joints"),
        ("precast.stability.sway", "import precast.design.tower"),
    ],
)
def test_an_import_that_goes_up_or_across_is_found(module, code):
    assert upward(module, ast.parse(code))


def test_a_solver_has_no_message_clause_or_working():
    for module, tree in TREES.items():
        if module.startswith("precast.solvers."):
            outside = [name for name in imported(tree) if name.split(".")[1] not in ("solvers", "model")]
            assert [name for name in outside if not name.startswith(tuple(SOLVERS_MAY_USE))] == [], module
            comments = {id(node.value) for node in nodes(tree, ast.Expr)}
            texts = [node.value for node in nodes(tree, ast.Constant) if id(node) not in comments]
            assert [text for text in texts if isinstance(text, str) and "EN 19" in text] == [], module


def test_each_thing_has_one_definition():
    homes = defaultdict(list)
    for module, tree in TREES.items():
        for node in nodes(tree, ast.ClassDef):
            if "Result" not in map(ast.unparse, node.bases):
                homes[node.name].append(module.split(".")[1])
    assert {thing: homes[thing] for thing in THINGS} == {thing: ["model"] for thing in THINGS}


def test_no_calculation_passes_its_locals_on():
    calls = [(module, call) for module, tree in TREES.items() for call in nodes(tree, ast.Call)]
    assert [module for module, call in calls if ast.unparse(call.func) == "locals"] == []
