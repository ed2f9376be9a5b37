"""Data flows one way, and the product's Python knows no edition and no rule."""

import ast
import re
import subprocess
import sys
from collections import Counter

from checker.rulesets.library import built_in
from checker.rulesets.outline import outline_rules
from tests.support import CODES, EXAMPLES, ROOT

PACKAGE = ROOT / "checker"
# Each imports only from those before it.
LAYERS = [
    "version",
    "resources",
    "problems",
    "printable",
    "units",
    "array_math",
    "mechanics",
    "model",
    "language",
    "drawing",
    "elements",
    "readers",
    "rulesets",
    "engine",
    "policy",
    "analysis",
    "api",
    "runner",
    "reports",
    "web",
    "cli",
]


def modules():
    for path in sorted(PACKAGE.rglob("*.py")):
        if path.parent != PACKAGE or not path.name.startswith("__"):
            yield path, ast.parse(path.read_text(encoding="utf-8"))


def imported_layers(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module == "checker":
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("checker."):
            yield node.module.split(".")[1]


def test_imports_run_one_way():
    backward = {
        (path.relative_to(PACKAGE).as_posix(), layer)
        for path, tree in modules()
        for layer in imported_layers(tree)
        if LAYERS.index(layer) > LAYERS.index(path.relative_to(PACKAGE).parts[0].split(".")[0])
    }
    assert backward == set()


def test_no_python_branches_on_an_edition_or_a_rule():
    names = {rule.rule for code in CODES for rule in outline_rules(built_in().find(code))}
    # Some ids are also the keys of a design, which Python must know.
    names -= {"gusset.thickness"}
    # A reader gives this warning too.
    names -= {"input.doubtful"}
    found = [
        (path.name, node.value)
        for path, tree in modules()
        for node in ast.walk(tree)
        if isinstance(node, ast.Constant)
        and isinstance(node.value, str)
        and (node.value in names or re.fullmatch(r"(is800_)?(1962|1984|2007)(_wsm)?", node.value))
    ]
    assert found == []


def test_nothing_in_the_product_can_run_text_as_code():
    calls = [
        (path.name, node.func.id)
        for path, tree in modules()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") in ("eval", "exec", "compile", "__import__")
    ]
    assert calls == []


def test_one_small_design_imports_no_heavy_library():
    command = [sys.executable, "-X", "importtime", "-m", "checker", "check"]
    run = subprocess.run(
        [*command, EXAMPLES / "slab-1500kN.yaml"], capture_output=True, text=True, check=True
    )
    imported = {line.rpartition("|")[2].strip() for line in run.stderr.splitlines()}
    assert "pydantic" in imported
    assert not imported & {
        "numpy",
        "jinja2",
        "xlsxwriter",
        "python_calamine",
        "typst",
        "jsonschema",
    }


def classes():
    for path, tree in modules():
        yield from ((path, node) for node in ast.walk(tree) if isinstance(node, ast.ClassDef))


def test_no_two_classes_share_a_name():
    counts = Counter(node.name for _, node in classes())
    assert [name for name, count in counts.items() if count > 1] == []


def test_every_module_and_class_says_what_it_is():
    def unexplained(node):
        return (ast.get_docstring(node) or "`").startswith(("`", "None ")) and not is_command(node)

    def is_command(node):
        return (ast.get_docstring(node) or "").startswith("`is800")

    found = [path.name for path, tree in modules() if unexplained(tree)]
    assert found + [node.name for _, node in classes() if unexplained(node)] == []
