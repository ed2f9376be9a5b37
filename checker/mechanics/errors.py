"""What the statics raise in place of a guess."""


class NoSolutionError(ArithmeticError):
    """The loads cannot be balanced, or the balance could not be found."""
