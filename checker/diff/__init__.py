"""What a revision broke, mended or changed, from two results saved as JSON."""

from checker.diff.changes import Change, Diff, diff_results

__all__ = ["Change", "Diff", "diff_results"]
