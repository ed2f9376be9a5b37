"""The rule inputs of a pocket base, besides its keys."""

from checker.elements.steel.inputs import column

VOCABULARY = column.VOCABULARY
