"""Writes every file that is generated from the models and the rule sets."""

from pathlib import Path

from tools.clause_index import clause_index_files
from tools.references import reference_files
from tools.schemas import schema_files
from tools.sketches import sketch_files
from tools.verification_doc import verification_files

ROOT = Path(__file__).parent.parent


def generated_files() -> dict[str, str]:
    pages = reference_files() | clause_index_files() | verification_files()
    return schema_files() | pages | sketch_files()


if __name__ == "__main__":
    for name, text in generated_files().items():
        (ROOT / name).write_text(text, encoding="utf-8", newline="\n")
