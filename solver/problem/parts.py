"""What a problem asks for."""

from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from solver.expressions.evaluation import Compiled, Values, compile_tree
from solver.expressions.tree import Node
from solver.problem.prose import Prose

DEFAULT_TOLERANCE = 0.02
LEAST_READING_MARGIN = 0.25
"""Kelvin: enough for 273 in place of 273.15, and rounding to a tenth, with a little to spare."""


def within(answer: float, key: float, margin: float) -> bool:
    """Edges included, whatever binary rounding does to them."""
    return abs(answer - key) <= margin * (1 + 1e-9) + abs(key) * 1e-12


@dataclass(frozen=True, eq=False)
class _Part:
    kind: ClassVar[str]
    name: str
    ask: Prose
    hint: Prose
    why: Prose
    weight: int


@dataclass(frozen=True, eq=False)
class QuantityPart(_Part):
    """Asks for the step of the same name."""

    kind = "quantity"
    tolerance: float
    least_margin: float
    measured_from: Node | None
    """For a temperature reading: the temperature from which its driving difference is measured."""
    graph: bool
    avoid_givens: bool

    @cached_property
    def _datum(self) -> Compiled:
        return compile_tree(self.measured_from) if self.measured_from else lambda _: 0.0

    def size(self, values: Values) -> float:
        """What the tolerance is a share of: the key, or a reading's driving difference."""
        return abs(values[self.name] - self._datum(values))

    def margin(self, values: Values) -> float:
        return max(self.tolerance * self.size(values), self.least_margin)

    def accepts(self, answer: float, values: Values) -> bool:
        return within(answer, values[self.name], self.margin(values))


@dataclass(frozen=True, eq=False)
class FormulaPart(_Part):
    kind = "formula"
    key: Node
    """In the symbols of `using`, and with `numbers` in any others, which stand for the variant's values."""
    step: str
    """The step that the formula is, if it is one."""
    using: tuple[str, ...]
    label: str
    numbers: bool
    rounded: bool


@dataclass(frozen=True)
class Choice:
    say: Prose
    correct: Node | bool

    @cached_property
    def is_correct(self) -> Compiled:
        fixed = self.correct
        return (lambda _: fixed) if isinstance(fixed, bool) else compile_tree(fixed)


@dataclass(frozen=True, eq=False)
class ChoicePart(_Part):
    kind = "choice"
    choices: tuple[Choice, ...]
    several: bool
    same_for_all: bool
    """The author means the answer to be the same in every variant, although conditions decide it."""

    @cached_property
    def conditions(self) -> tuple[Node, ...]:
        return tuple(choice.correct for choice in self.choices if not isinstance(choice.correct, bool))

    def key(self, values: Values) -> frozenset[int]:
        """The right choices, by their places in the file."""
        return frozenset(index for index, choice in enumerate(self.choices) if choice.is_correct(values))


Part = QuantityPart | FormulaPart | ChoicePart
