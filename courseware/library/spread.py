"""How a numeric answer is spread over the variants, as a histogram."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from solver.units.printing import quantity_text
from solver.units.unit import Quantity, Unit

BINS = 25
_LOGARITHMIC_FROM = 50
"""The ratio of the ends beyond which most answers would fall into the first bin."""


@dataclass(frozen=True)
class Spread:
    letter: str
    name: str
    lowest: str
    median: str
    highest: str
    is_logarithmic: bool
    counts: list[int]
    """Empty if every variant has the same answer."""

    @property
    def bars(self) -> list[tuple[int, int, int]]:
        """Left, top and height, in a box of 250 by 100. A single variant still shows."""
        heights = [count and max(2, round(100 * count / max(self.counts))) for count in self.counts]
        return [(10 * index, 100 - height, height) for index, height in enumerate(heights) if height]


def spread_of(letter: str, name: str, numbers: Sequence[float], unit: Unit) -> Spread:
    low, high = min(numbers), max(numbers)
    is_logarithmic = low > 0 and high > low * _LOGARITHMIC_FROM
    counts = []
    if not math.isclose(low, high, rel_tol=1e-9):
        counts = [0] * BINS
        # Halved, so that the span of any two finite numbers is finite.
        places = [math.log(number) if is_logarithmic else number / 2 for number in numbers]
        first, span = min(places), max(places) - min(places)
        for place in places:
            counts[min(int((place - first) / (span or 1) * BINS), BINS - 1)] += 1
    lowest, middle, highest = (quantity_text(Quantity(each, unit), 3) for each in (low, median(numbers), high))
    return Spread(letter, name, lowest, middle, highest, is_logarithmic, counts)
