"""Runs every command, in every format, on the template of one element type."""

import json
from importlib.util import find_spec
from pathlib import Path

from checker.cli.main import COMMANDS
from checker.reports.formats import FORMATS
from tests.support import is800

# These take no design and no rule set. The page has tests of its own.
_WITHOUT_ELEMENTS = {"reactions", "sections", "serve"}


def run_every_command(element_type, *rules):
    """In the working folder. `rules` are folders of rule sets. Gives the check's JSON."""
    ran, flags = set(), [word for folder in rules for word in ("--rules", folder)]

    def run(command, *arguments):
        done = is800(command, *arguments)
        assert done.exit_code == 0, (command, arguments, done.output[-2000:])
        ran.add(command)
        return done.stdout

    def check(file):
        return json.loads(run("check", file, *flags, "--format", "json"))

    def figures(result):
        return {
            (each["rule"], each["part"], each["status"], round(each["utilisation"] or 0, 6))
            for each in result["verdicts"]
        }

    for file in ("design.yaml", "schedule.csv", "schedule.xlsx"):
        run("init", element_type, "-o", file)
    result = check("design.yaml")
    assert figures(check("schedule.csv")) == figures(check("schedule.xlsx")) == figures(result)

    formats = [name for name in FORMATS if name != "pdf" or find_spec("typst")]
    for command, names in (
        ("check", formats),
        ("compare", [name for name in formats if name in ("text", "json", "html", "pdf")]),
    ):
        for name in names:
            run(command, "design.yaml", *flags, "--format", name, "-o", f"{command}-{name}")
            assert Path(f"{command}-{name}").stat().st_size > 0

    passed = next(each for each in result["verdicts"] if each["status"] == "pass")
    of_type = [*flags, "--type", element_type, "--code", passed["code"]]
    for name in ("text", "json"):
        assert passed["element"] in run("rate", "design.yaml", *flags, "--format", name)
        run("fix", "design.yaml", *flags, "--format", name)
        run("diff", "check-json", "check-json", "--format", name)
        assert passed["rule"] in run("rules", *of_type, "--format", name)
        assert passed["rule"] in run("explain", passed["rule"], *of_type, "--format", name)
    # The built-in examples are slow, and have tests of their own.
    for folder in rules:
        run("test", folder)
    assert set(COMMANDS) - ran <= _WITHOUT_ELEMENTS | (set() if rules else {"test"})
    return result
