from __future__ import annotations

from dataclasses import dataclass

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of the base units, in the order of BASE_UNITS."""

    exponents: tuple[float, ...] = (0,) * len(BASE_UNITS)

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple([_tidy(a + b) for a, b in zip(self.exponents, other.exponents, strict=True)]))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: float) -> Dimension:
        return self if power == 1 else Dimension(tuple([_tidy(a * power) for a in self.exponents]))


def _tidy(exponent: float) -> float:
    """Remove binary noise, so that the cube of a cube root is exactly 1."""
    return exponent if isinstance(exponent, int) else round(exponent * 720720) / 720720


DIMENSIONLESS = Dimension()
LENGTH = Dimension((0, 1, 0, 0, 0, 0))
TEMPERATURE = Dimension((0, 0, 0, 1, 0, 0))
