"""A root found as a student would find it, for the worked solution to show."""

import math
from typing import cast

from solver.expressions.evaluation import EvaluationError, Values
from solver.problem.steps import Root
from solver.problem.variant import Variant
from solver.units.printing import round_figures

_MAX_TRIALS = 6


def hand_trials(variant: Variant, name: str) -> list[Values]:
    """Two round guesses, then the secant method. Each trial holds the unknown and its loop's results."""
    working, root = variant.problem.working, variant.values[name]
    step = cast(Root, working.step_of[name])
    values = dict(variant.values)
    residual = step.residual(values, working.loop_of(step))
    is_reading = variant.problem.symbols[name].is_reading
    figures = 5 if is_reading else 4
    low, high = sorted(limit(values) for limit in step.compiled[2:])
    spacing = 20.0 if is_reading else 10.0 ** math.floor(math.log10(abs(root) or 1))
    below = math.floor(root / spacing) * spacing
    guesses = [round_figures(guess, figures) for guess in (max(below, low), min(below + spacing, high))]
    trials: list[Values] = []
    misses: list[float] = []
    try:
        while len(trials) < _MAX_TRIALS - 1:
            guess = guesses[len(trials)]
            if len(trials) > 1 and math.isclose(guess, root, rel_tol=10.0**-figures * 2):
                break
            misses.append(residual(guess))
            trials.append(dict(values))
            if len(trials) > 1:
                slope = (misses[-1] - misses[-2]) / (guess - guesses[-2])
                guesses.append(round_figures(min(max(guess - misses[-1] / slope, low), high), figures))
    except (EvaluationError, ZeroDivisionError):
        pass  # The trials so far, and the root itself, still show the method.
    return [*(trial for trial in trials if trial[name] != round_figures(root, figures)), variant.values]
