"""Students who do everything right, with the rounding that working by hand involves."""

from collections.abc import Iterator
from dataclasses import dataclass

from solver.expressions.evaluation import EvaluationError
from solver.marking import Verdict, mark_answer
from solver.marking.quantities import TypedQuantity
from solver.marking.quantity_parts import accepts, wrong_beyond
from solver.physics.library import CONSTANTS
from solver.problem import Problem, Variant, VariantError
from solver.problem.parts import ChoicePart, QuantityPart
from solver.units.kinds import si_unit
from solver.units.printing import EXACT, round_figures
from solver.units.unit import ZERO_CELSIUS, Quantity

WORKING_FIGURES = 4
ANSWER_FIGURES = 3


@dataclass(frozen=True)
class CarefulStudent:
    habit: str
    in_kelvin: bool = False
    everyday_constants: bool = False
    reuses_answers: bool = False

    def _written(self, variant: Variant, name: str, value: float, figures: int) -> tuple[Quantity, float]:
        """A result as this student writes it down, and the SI value that they go on with."""
        symbol = variant.problem.symbols[name]
        unit = si_unit(symbol.unit.dimension) if self.in_kelvin and symbol.is_reading else symbol.unit
        shift = ZERO_CELSIUS - 273 if self.everyday_constants and unit.offset else 0
        quantity = Quantity(round_figures(unit.from_si(value + shift), figures), unit)
        return quantity, quantity.si - shift

    def _answer_figures(self, variant: Variant, part: QuantityPart) -> int:
        if not part.tolerance and not part.least_margin:
            return EXACT  # a count
        # Whole kelvins cannot tell a small rise from one that is 10 % off, so there a careful student adds a figure.
        too_coarse = self.in_kelvin and part.measured_from and wrong_beyond(part, variant.values) < 1
        return ANSWER_FIGURES + bool(too_coarse)

    def complaints(self, variant: Variant) -> Iterator[tuple[str, str]]:
        """Each part on which this student is not marked correct, with what happened."""
        problem, values = variant.problem, dict(variant.values)
        if self.everyday_constants:
            values |= {name: CONSTANTS[name].everyday for name in problem.constants}
            for name in problem.given_names:
                values[name] -= ZERO_CELSIUS - 273 if problem.symbols[name].unit.offset else 0
        answers: dict[str, Quantity] = {}

        def write_down(name: str, value: float) -> float:
            part = problem.part_named.get(name)
            if isinstance(part, QuantityPart):
                answers[name], reused = self._written(variant, name, value, self._answer_figures(variant, part))
                if self.reuses_answers:
                    return reused
            if not problem.symbols[name].is_reading:
                factor = problem.symbols[name].unit.factor
                return round_figures(value / factor, WORKING_FIGURES) * factor
            return self._written(variant, name, value, WORKING_FIGURES)[1]

        try:
            problem.working.solve(values, after=write_down)
            keys = {part.name: part.key(values) for part in problem.parts if isinstance(part, ChoicePart)}
        except (VariantError, EvaluationError) as error:
            yield "", f"cannot finish: {error}"
            return
        for part in problem.parts:
            if isinstance(part, ChoicePart) and keys[part.name] != part.key(variant.values):
                yield part.name, "makes another choice"
            elif isinstance(part, QuantityPart) and not self._accepted(variant, part, answers):
                answer, key = answers[part.name], answers[part.name].unit.from_si(variant.values[part.name])
                yield part.name, f"is marked wrong for {answer.number:g}, where the key is {key:.5g} {answer.unit}"

    def _accepted(self, variant: Variant, part: QuantityPart, answers: dict[str, Quantity]) -> bool:
        if accepts(part, TypedQuantity(answers[part.name], ANSWER_FIGURES, difference=False), variant.values):
            return True
        typed = {name: [f"{answer.number!r} {answer.unit}"] for name, answer in answers.items()}
        others = typed if self.reuses_answers else {}
        return mark_answer(variant, part.name, typed[part.name][0], others=others).verdict == Verdict.CORRECT


_ON_EVERY_PROBLEM = (
    CarefulStudent("rounds each step to 4 figures and uses 273, 5.67e-8 and 9.8", everyday_constants=True),
    CarefulStudent("goes on from their own 3-figure answers", reuses_answers=True),
)
_WITH_TEMPERATURES = (
    CarefulStudent("works in kelvin to 4 figures", in_kelvin=True),
    CarefulStudent("works in kelvin to 4 figures and uses 273", in_kelvin=True, everyday_constants=True),
)


def careful_students(problem: Problem) -> tuple[CarefulStudent, ...]:
    finds_celsius = any(problem.symbols[name].unit.offset for name in problem.working.step_of)
    return _ON_EVERY_PROBLEM + _WITH_TEMPERATURES * finds_celsius
