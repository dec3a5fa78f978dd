"""The kinds of step in a worked solution."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from solver.expressions.evaluation import Compiled, EvaluationError, Values, compile_tree
from solver.expressions.tree import Node, names_in
from solver.problem.prose import Prose

MAX_TRIALS = 100
_WORST_CONDITION = 1e12


@dataclass(frozen=True, eq=False)
class Step:
    names: tuple[str, ...]
    """What the step finds: one name, or the unknowns of a system."""
    trees: tuple[Node, ...]
    """Its expressions; each kind says in what order."""
    why: Prose = field(default_factory=Prose, kw_only=True)
    heading: str = field(default="", kw_only=True)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return names_in(*self.trees)

    @cached_property
    def compiled(self) -> tuple[Compiled, ...]:
        return tuple(map(compile_tree, self.trees))

    def trees_in_use(self, values: Values) -> range:
        """Which of the trees the result rests on, for these values."""
        return range(len(self.trees))

    def run(self, values: dict[str, float], held: Collection[str], loop: Sequence[Step]) -> None:
        """Put the results into `values`, leaving those in `held` as they are."""
        raise NotImplementedError


@dataclass(frozen=True, eq=False)
class Formula(Step):
    """trees: the one expression."""

    derivation: Node | None = None
    """What the author wrote, where the expression was worked out from it."""

    def run(self, values: dict[str, float], held: Collection[str], loop: Sequence[Step]) -> None:
        values[self.names[0]] = self.compiled[0](values)


@dataclass(frozen=True, eq=False)
class Cases(Step):
    """trees: each case's expression, then the conditions of all cases but the last."""

    labels: tuple[str, ...]

    def chosen(self, values: Values) -> int:
        conditions = self.compiled[len(self.labels) :]
        return next((index for index, holds in enumerate(conditions) if holds(values)), len(conditions))

    def trees_in_use(self, values: Values) -> range:
        index = self.chosen(values)
        return range(index, index + 1)

    def run(self, values: dict[str, float], held: Collection[str], loop: Sequence[Step]) -> None:
        values[self.names[0]] = self.compiled[self.chosen(values)](values)


@dataclass(frozen=True, eq=False)
class Root(Step):
    """trees: the equation's left and right sides, then the low and high ends of where to look.

    The equation may use later steps that depend on the unknown: its loop, worked afresh for each trial.
    """

    def trees_in_use(self, values: Values) -> range:
        return range(2)

    def residual(self, values: dict[str, float], loop: Sequence[Step]) -> Callable[[float], float]:
        """Left minus right for a trial value, which it leaves in `values` with the loop's results."""
        name, (left, right, *_) = self.names[0], self.compiled

        def at(trial: float) -> float:
            values[name] = trial
            for step in loop:
                step.run(values, (), ())
            return left(values) - right(values)

        return at

    def run(self, values: dict[str, float], held: Collection[str], loop: Sequence[Step]) -> None:
        from scipy.optimize import brentq

        low, high = self.compiled[2](values), self.compiled[3](values)
        residual = self.residual(values, loop)
        at_low, at_high = residual(low), residual(high)
        if at_low * at_high > 0:
            raise EvaluationError("its two sides do not cross between the limits given")
        try:
            root = float(brentq(residual, low, high, xtol=abs(high - low) * 1e-15 + 1e-300, maxiter=MAX_TRIALS))
        except RuntimeError:
            raise EvaluationError(f"no root was found in {MAX_TRIALS} trials") from None
        if abs(residual(root)) > 1e-6 * max(abs(at_low), abs(at_high)):
            raise EvaluationError("its two sides jump past each other without meeting")


@dataclass(frozen=True, eq=False)
class System(Step):
    """trees: the left and right side of each linear equation. The nth equation is the nth unknown's own."""

    def coefficients(self, values: Values, held: Collection[str] = ()) -> tuple[list[list[float]], list[float]]:
        """The matrix and right-hand side. Holding an unknown drops its equation."""
        free = [index for index, name in enumerate(self.names) if name not in held]
        trial = {**values, **{self.names[index]: 0.0 for index in free}}

        def residuals() -> list[float]:
            return [self.compiled[2 * index](trial) - self.compiled[2 * index + 1](trial) for index in free]

        at_zero, columns = residuals(), []
        # A probe as large as the constant terms keeps the subtraction below accurate.
        probe = max(1.0, *map(abs, at_zero))
        for index in free:
            trial[self.names[index]] = probe
            columns.append([(moved - still) / probe for moved, still in zip(residuals(), at_zero, strict=True)])
            trial[self.names[index]] = 0.0
        return [list(row) for row in zip(*columns, strict=True)], [-constant for constant in at_zero]

    def run(self, values: dict[str, float], held: Collection[str], loop: Sequence[Step]) -> None:
        matrix, constants = self.coefficients(values, held)
        with np.errstate(all="ignore"):
            try:
                inverse = np.linalg.inv(matrix)
            except np.linalg.LinAlgError:
                raise EvaluationError("its equations are not independent") from None
            # The diagonal of Skeel's condition matrix, which does not depend on the units of the unknowns.
            if not np.abs(inverse.T * matrix).sum() < _WORST_CONDITION:
                raise EvaluationError("its equations are not independent")
            solution = inverse @ constants
        if not np.isfinite(solution).all():
            raise EvaluationError("the result is too large")
        values.update(zip((name for name in self.names if name not in held), solution.tolist(), strict=True))
