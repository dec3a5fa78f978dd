from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from solver.units.dimension import DIMENSIONLESS, Dimension

ZERO_CELSIUS = 273.15
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def superscript(number: int) -> str:
    return str(number).translate(_SUPERSCRIPTS)


@dataclass(frozen=True)
class Unit:
    terms: tuple[tuple[str, float], ...] = ()
    """Symbols and their exponents, as written."""
    factor: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    offset: float = 0.0
    """The kelvin temperature at this scale's zero. Only a lone °C or °F, used for a reading, has one."""

    def __mul__(self, other: Unit) -> Unit:
        if not self.terms:
            return other
        return Unit(self.terms + other.terms, self.factor * other.factor, self.dimension * other.dimension)

    def __pow__(self, power: float) -> Unit:
        if power == 1:
            return self
        terms = tuple([(symbol, exponent * power) for symbol, exponent in self.terms])
        return Unit(terms, self.factor**power, self.dimension**power)

    def for_difference(self) -> Unit:
        return Unit(self.terms, self.factor, self.dimension) if self.offset else self

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, value: float) -> float:
        return (value - self.offset) / self.factor

    def __str__(self) -> str:
        return self._text

    @cached_property
    def _text(self) -> str:
        above = [self._power(symbol, exponent) for symbol, exponent in self.terms if exponent > 0]
        below = [self._power(symbol, -exponent) for symbol, exponent in self.terms if exponent < 0]
        if not below:
            return "·".join(above)
        if not above:
            return "·".join(self._power(symbol, exponent) for symbol, exponent in self.terms)
        return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")

    def _power(self, symbol: str, exponent: float) -> str:
        compound = "/" in symbol or symbol[-1] in "²³"
        if compound and (exponent != 1 or len(self.terms) > 1):
            symbol = f"({symbol})"
        if exponent == 1:
            return symbol
        return symbol + (superscript(int(exponent)) if exponent == int(exponent) else f"^{exponent:.4g}")


NO_UNIT = Unit()


@dataclass(frozen=True, slots=True)
class Quantity:
    number: float
    unit: Unit = NO_UNIT

    @property
    def si(self) -> float:
        return self.unit.to_si(self.number)
