"""Errors carried forward: work the problem onward from the student's own earlier answers."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from solver.expressions.evaluation import Values
from solver.expressions.tree import names_in
from solver.marking.alterations import alterations
from solver.marking.quantities import TypedQuantity
from solver.marking.quantity_parts import accepts, read_quantity_part
from solver.problem.errors import VariantError
from solver.problem.parts import ChoicePart, FormulaPart, Part, QuantityPart
from solver.problem.variant import Variant
from solver.problem.working import Working
from solver.units.errors import ReadError

MAX_CASES = 200
"""Combinations of earlier answers that are tried for one part."""
PLAUSIBLE_FACTOR = 30
PLAUSIBLE_READING_FACTOR = 3


class _Earlier(NamedTuple):
    value: float
    accepted: bool


@dataclass(frozen=True)
class Carried:
    values: Values
    held: frozenset[str]
    """The parts whose values are the student's own."""
    wrong: frozenset[str]
    """Those of them that were not accepted."""

    @property
    def from_accepted(self) -> bool:
        return not self.wrong


def carried_cases(variant: Variant, part: Part, others: Mapping[str, Sequence[str]], decimal: str) -> list[Carried]:
    """The problem's values under each combination of the student's answers to the parts before this one."""
    problem, working = variant.problem, variant.problem.working
    targets = [name for name in _names_judged(part) if name in variant.values]
    relevant = working.upstream(targets)
    earlier: dict[str, list[_Earlier]] = {}
    for before in reversed(problem.parts[: problem.parts.index(part)]):
        if isinstance(before, QuantityPart) and before.name in relevant:
            earlier[before.name] = _usable(variant, before, others.get(before.name, ()), decimal)
    cases = []
    for own in islice(_combinations(working, targets, list(earlier.items()), {}), working.affordable(MAX_CASES)):
        held, values = frozenset(own), {**variant.values, **{name: answer.value for name, answer in own.items()}}
        try:
            for target in targets:
                working.solve(values, target, held)
        except VariantError:
            continue
        cases.append(Carried(values, held, frozenset(name for name in held if not own[name].accepted)))
    return cases


def _names_judged(part: Part) -> tuple[str, ...]:
    if isinstance(part, ChoicePart):
        return names_in(*part.conditions)
    if isinstance(part, FormulaPart):
        return names_in(part.key) if part.numbers else ()
    return (part.name,)


def _usable(variant: Variant, part: QuantityPart, texts: Sequence[str], decimal: str) -> list[_Earlier]:
    """Newest first."""
    found: dict[_Earlier, None] = {}
    for typed in reversed(texts):
        try:
            answer = read_quantity_part(variant, part, typed, decimal)
        except ReadError:
            continue
        accepted = accepts(part, answer, variant.values)
        if accepted or _plausible(variant, part, answer):
            found[_Earlier(answer.quantity.si, accepted)] = None
    return list(found)


def _plausible(variant: Variant, part: QuantityPart, answer: TypedQuantity) -> bool:
    """Whether a wrong answer looks like the result of real working."""
    value, key = answer.quantity.si, variant.values[part.name]
    if {abs(answer.quantity.number), abs(value)} & {0, 1}:
        return False
    factor = PLAUSIBLE_READING_FACTOR if part.measured_from else PLAUSIBLE_FACTOR
    if abs(key) / factor <= (value if part.measured_from else abs(value)) <= abs(key) * factor:
        return True
    slips = (each.outcome(variant.values, part.name) for each in alterations(variant.problem, part.name))
    return any(math.isclose(value, far, rel_tol=0.02) for far in (*slips, key * 1e3, key / 1e3))


def _combinations(
    working: Working, targets: list[str], undecided: list[tuple[str, list[_Earlier]]], own: dict[str, _Earlier]
) -> Iterator[dict[str, _Earlier]]:
    """For each earlier part, nearest first, the student used one of their answers to it, or worked it afresh."""
    if not undecided:
        if own:
            yield own
        return
    (name, answers), *rest = undecided
    if answers and name in working.upstream(targets, own):
        for answer in answers:
            yield from _combinations(working, targets, rest, {**own, name: answer})
    yield from _combinations(working, targets, rest, own)
