"""An office's policy, applied to a result after the engine: selection, margin and waivers."""

from checker.engine.results import Policy
from checker.policy.apply import apply_policy

__all__ = ["Policy", "apply_policy"]
