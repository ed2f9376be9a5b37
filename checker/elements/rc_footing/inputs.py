"""A footing's keys under the names that they have on a steel base, so that one rule serves both."""

from checker.elements.concrete.footing import inputs
from checker.elements.concrete.footing.keys import Footing
from checker.elements.concrete.inputs import SUPPORTS_INPUT, member_vocabulary
from checker.elements.rule_inputs import Vocabulary, field_inputs, joined

_KEYS = {f"footing.{name}": each for name, each in field_inputs(Footing).items()}

VOCABULARY = joined(
    Vocabulary(_KEYS | SUPPORTS_INPUT, {}),
    inputs.VOCABULARY,
    member_vocabulary(inputs.footing_members, inputs.footing_covers),
)
