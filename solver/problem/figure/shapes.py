"""A figure as loaded: what to draw, with every position still an expression."""

from collections.abc import Mapping
from dataclasses import dataclass

from solver.expressions.evaluation import Compiled
from solver.expressions.tree import Function
from solver.problem.prose import Prose
from solver.units.dimension import DIMENSIONLESS
from solver.units.unit import Unit


def _scale(value: float, low: float, high: float, start: float, end: float) -> float:
    return start + (end - start) * min(max((value - low) / (high - low), 0), 1)


SCALE = Function(
    "scale", _scale, (None, None, None, DIMENSIONLESS, DIMENSIONLESS), parameters=("x", "low", "high", "start", "end")
)


@dataclass(frozen=True)
class Style:
    fill: str = ""
    ink: str = "plain"
    dashed: bool = False
    thick: bool = False


@dataclass(frozen=True)
class Axis:
    label: Prose
    unit: Unit
    low: Compiled
    high: Compiled
    step: Compiled | None
    minor: int


@dataclass(frozen=True)
class Curve:
    height: Compiled
    style: Style
    label: tuple[Prose, ...]
    at: Compiled | None
    place: str
    reveal: bool


@dataclass(frozen=True)
class Plot:
    variable: str
    x: Axis
    y: Axis
    curves: tuple[Curve, ...]


@dataclass(frozen=True)
class Shape:
    kind: str
    numbers: tuple[Compiled, ...]
    style: Style
    text: tuple[Prose, ...]
    """One for each line."""
    align: str
    to: tuple[Compiled, ...]
    offset: Compiled | None
    wavy: bool
    repeat: Compiled | None
    when: Compiled | None
    reveal: bool
    plot: Plot | None
    address: str
    """Where a page gets an image from."""


@dataclass(frozen=True)
class Figure:
    width: float
    height: float
    alt: Prose
    let: Mapping[str, Compiled]
    shapes: tuple[Shape, ...]

    @property
    def reveals(self) -> bool:
        """Whether the worked solution's figure adds anything to the question's."""
        curves = [curve for shape in self.shapes if shape.plot for curve in shape.plot.curves]
        return any(shape.reveal for shape in self.shapes) or any(curve.reveal for curve in curves)
