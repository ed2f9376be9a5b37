"""The gusseted base: a column on a plate, with a gusset against each flange."""
