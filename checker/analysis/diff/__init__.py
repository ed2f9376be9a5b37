"""What a revision broke, mended or changed, from two results saved as JSON."""

from checker.analysis.diff.changes import Diff, VerdictChange, diff_results

__all__ = ["Diff", "VerdictChange", "diff_results"]
