from solver.expressions.evaluation import EvaluationError


class OutOfRangeError(EvaluationError):
    """A table or a correlation was asked about a state that it does not cover."""
