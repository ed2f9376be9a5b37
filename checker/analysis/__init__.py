"""Questions beyond pass or fail: compare, rate, fix and diff."""
