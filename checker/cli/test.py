"""`is800 test`."""

import sys
from pathlib import Path

import click

from checker.cli.console import show, show_json
from checker.cli.options import code_option, json_option
from checker.cli.paths import INPUT_PATH
from checker.engine.examples import ExampleResult, run_examples
from checker.engine.results import EXIT_CODES
from checker.printable import printable
from checker.reports.json_result import RESULT_FORMAT, location_json
from checker.reports.terminal import coloured, wrapped
from checker.reports.wording import plural
from checker.rulesets.library import MANIFEST, Library, RuleSet


@click.command("test")
@click.argument("rule_dir", required=False, type=INPUT_PATH)
@code_option
@json_option
def command(rule_dir: Path | None, code: str | None, format_: str) -> None:
    """Run the worked examples held in a rule set.

    RULE_DIR is a rule set's folder, or a folder of them; without it, the built-in sets.
    """
    library, rulesets = _rulesets(rule_dir)
    if code:
        rulesets = [library.find(code)]
    results = [result for ruleset in rulesets for result in run_examples(ruleset)]
    failed = [result for result in results if result.differences]
    status = "fail" if failed else "pass" if results else "unchecked"
    if format_ == "json":
        examples = [_record(result) for result in results]
        show_json({"format": RESULT_FORMAT, "status": status, "examples": examples})
    else:
        for result in failed:
            show(f"{coloured('FAIL', 'fail')} {result.rule}, under {printable(result.code)}")
            show(f"  {printable(str(result.location))}")
            show(wrapped(f"{result.name.rstrip('.')}: {'; '.join(result.differences)}.", "  "))
        held = f"{len(results) - len(failed):,} of {plural(len(results), 'example')} hold"
        show(f"{coloured(status.upper(), status)}: {held}, in {plural(len(rulesets), 'rule set')}.")
    sys.exit(EXIT_CODES[status])


def _rulesets(folder: Path | None) -> tuple[Library, list[RuleSet]]:
    if folder is None:
        library = Library(with_examples=True)
        return library, [library.sets[code] for code in library.codes()]
    folder = folder.resolve()
    # A copy of the built-in sets is tested as it stands, in place of them.
    root = next(
        (at for at in (folder, folder.parent) if (at / "common" / MANIFEST).is_file()), None
    )
    library = Library(root=root, with_examples=True) if root else Library([folder])
    inside = [s for s in library.sets.values() if s.folder.resolve().is_relative_to(folder)]
    concrete = [library.sets[code] for code in library.codes()]
    return library, [s for s in concrete if s in inside] or [
        ruleset for ruleset in concrete if not set(inside).isdisjoint(ruleset.lineage)
    ]


def _record(result: ExampleResult) -> dict[str, object]:
    return result._asdict() | {
        "status": "fail" if result.differences else "pass",
        "location": location_json(result.location),
    }
