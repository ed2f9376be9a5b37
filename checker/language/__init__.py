"""The expression language of the rules: parse, check dimensions, evaluate, typeset."""
