"""The working of a verdict: its steps, from the tree that was evaluated, ready to print."""
