"""A numeric part of a problem: when a typed quantity is accepted."""

from solver.expressions.evaluation import Values
from solver.marking.quantities import TypedQuantity, read_quantity
from solver.problem.parts import LEAST_READING_MARGIN, QuantityPart, within
from solver.problem.variant import Variant
from solver.units.unit import Quantity

CLEARLY_WRONG = 0.1
LEAST_CLEARLY_WRONG_READING = 0.5
"""Kelvin."""


def read_quantity_part(variant: Variant, part: QuantityPart, typed: str, decimal: str) -> TypedQuantity:
    symbol = variant.problem.symbols[part.name]
    answer = read_quantity(typed, symbol.unit.dimension, difference=symbol.difference, decimal=decimal)
    # Where the result is a percentage, 18.4 means 18.4 % and 0.184 means the same.
    if str(symbol.unit) == "%" and not answer.quantity.unit.terms and abs(answer.quantity.number) > 1:
        return answer._replace(quantity=Quantity(answer.quantity.number, symbol.unit))
    return answer


def wrong_beyond(part: QuantityPart, values: Values) -> float:
    """An answer this far from the key is never correct, unless it is read from a graph."""
    return max(CLEARLY_WRONG * part.size(values), LEAST_CLEARLY_WRONG_READING if part.measured_from else 0)


def clearly_wrong(part: QuantityPart, answer: float, values: Values) -> bool:
    return not part.graph and abs(answer - values[part.name]) >= wrong_beyond(part, values) * (1 - 1e-9)


def accepts(part: QuantityPart, answer: TypedQuantity, values: Values) -> bool:
    quantity = answer.quantity
    if part.accepts(quantity.si, values):
        return True
    if not part.measured_from or clearly_wrong(part, quantity.si, values):
        return False
    # Three figures of a temperature, such as 325 K or 112 °C, can be coarser than its margin. They are still right,
    # also from a student who converts with 273.
    if not 100 <= abs(quantity.number) < 1000 or quantity.number % 1:
        return False
    return within(quantity.si, values[part.name], quantity.unit.factor / 2 + LEAST_READING_MARGIN)
