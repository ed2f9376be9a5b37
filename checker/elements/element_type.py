"""An element type, as the rest of the checker sees it."""

from collections.abc import Callable, Mapping
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.elements.headings import Headings
from checker.elements.load_inputs import load_inputs
from checker.elements.rule_inputs import Vocabulary, field_inputs, joined
from checker.model.element import Element

if TYPE_CHECKING:
    from checker.drawing.labels import Labels
    from checker.drawing.view import Diagram, Drawing
    from checker.elements.allowed_changes import FixPlan


class ElementType:
    """The parts of one type, each taken from a file of its package when first needed.

    Only `model.py` and `template.yaml` must exist.
    """

    def __init__(self, name: str, package: str, title: str = "") -> None:
        self.name = name
        self.package = package
        # The name as it reads in a sentence.
        self.title = title or name.replace("_", " ")

    @cached_property
    def model(self) -> type[Element]:
        model: type[Element] = import_module(f"{self.package}.model").MODEL
        return model

    @property
    def template(self) -> Path:
        """The commented, passing design that `is800 init` prints."""
        return Path(import_module(self.package).__path__[0], "template.yaml")

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """What its rules can read: its keys, its loads, and what `inputs.py` works out."""
        keys = Vocabulary(field_inputs(self.model) | load_inputs(), {})
        return joined(keys, self._optional("inputs", "VOCABULARY") or keys)

    @cached_property
    def draw(self) -> "Callable[[Any, Labels], list[Drawing]] | None":
        """Gives an element's views. None where the type has no drawing."""
        draw: Callable[[Any, Labels], list[Drawing]] | None = self._optional("drawing", "draw")
        return draw

    @cached_property
    def diagrams(self) -> "Mapping[str, Callable[..., Diagram | None]]":
        """By the name of a rule function: what draws its result.

        Each takes the element, the verdict's part, and then the function's own arguments.
        """
        return self._optional("drawing", "DIAGRAMS") or {}

    @cached_property
    def fix(self) -> "FixPlan | None":
        """What `is800 fix` may change. None where the type has no fix."""
        plan: FixPlan | None = self._optional("fix", "FIX")
        return plan

    @cached_property
    def headings(self) -> Headings:
        return self._optional("headings", "HEADINGS") or Headings()

    def _optional(self, module: str, name: str) -> Any:
        path = f"{self.package}.{module}"
        return getattr(import_module(path), name, None) if find_spec(path) else None
