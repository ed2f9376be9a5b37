"""The column splice: a joint between two lengths of column."""
