"""Load the `figure` section."""

from dataclasses import dataclass, replace

from solver.expressions.evaluation import Compiled, compile_tree
from solver.expressions.lexicon import suggestion
from solver.expressions.tree import Node, names_in, spell_out
from solver.problem.figure.shapes import SCALE, Axis, Curve, Figure, Plot, Shape, Style
from solver.problem.loading.schema import AxisEntry, CurveEntry, FigureEntry, ShapeEntry, SymbolEntry
from solver.problem.loading.scope import Scope, check_name, kind_of
from solver.problem.prose import Prose
from solver.units.dimension import DIMENSIONLESS, Dimension
from solver.units.errors import ReadError, quoted
from solver.units.kinds import si_unit
from solver.units.unit import NO_UNIT, Unit
from solver.units.unit_reader import exact_unit

_OUTLINE = "ink dashed thick repeat"
_KINDS = dict.fromkeys(("rect", "circle", "ellipse", "arc", "polygon"), _OUTLINE + " fill") | {
    "line": _OUTLINE,
    "arrow": _OUTLINE + " wavy",
    "dimension": "text offset align repeat",
    "label": "text align to ink repeat",
    "image": "file",
    "plot": "variable x y curves",
}


def load_figure(outer: Scope, entry: FigureEntry) -> Figure:
    alt, let, shapes = Prose(), {}, []
    with outer.at("figure", "figure", "alt"):
        alt = outer.prose(entry.alt, question=True, inline=True)
    scope = replace(outer, symbols=dict(outer.symbols))
    for name, text in entry.let.items():
        with scope.at(f"figure, {name}", "figure", "let", name):
            tree = scope.numeric(scope.parse(text, {"scale": SCALE}))
            scope.keep_key_out(names_in(tree))
            _add_name(scope, name, si_unit(scope.dimension(tree)))
            let[name] = compile_tree(tree)
    if len(let) == len(entry.let):
        for index, shape in enumerate(entry.draw):
            with scope.at(f"figure, shape {index + 1}", "figure", "draw", index):
                shapes.append(_ShapeLoader(replace(scope, symbols=dict(scope.symbols)), shape.reveal).shape(shape))
    return Figure(*entry.size, alt, let, tuple(shapes))


def _add_name(scope: Scope, name: str, unit: Unit) -> None:
    check_name(name)
    if name in scope.declared or name in scope.symbols:
        raise ReadError(f"the name {name} is already in use.")
    scope.define(name, unit, SymbolEntry())


@dataclass(frozen=True)
class _ShapeLoader:
    scope: Scope
    reveal: bool

    def _compile(self, tree: Node) -> Compiled:
        if not self.reveal:
            self.scope.keep_key_out(names_in(tree))
        return compile_tree(spell_out(tree))

    def _number(self, text: str, dimension: Dimension = DIMENSIONLESS) -> Compiled:
        return self._compile(self.scope.expression(text, dimension, {"scale": SCALE}))

    def _optional(self, text: str, dimension: Dimension = DIMENSIONLESS) -> Compiled | None:
        return self._number(text, dimension) if text else None

    def _lines(self, text: str) -> tuple[Prose, ...]:
        lines = [line.strip() for line in text.split("//") if line.strip()]
        return tuple(self.scope.prose(line, question=not self.reveal, inline=True) for line in lines)

    def shape(self, entry: ShapeEntry) -> Shape:
        kind = kind_of(entry, _KINDS, "when reveal")
        repeat = self._optional(entry.repeat)
        if repeat:
            _add_name(self.scope, "i", NO_UNIT)
        coordinates: list[str] = getattr(entry, kind)
        if (kind != "circle" and len(coordinates) % 2) or len(entry.to) % 2:
            raise ReadError("each point needs two numbers, x and y.")
        if kind == "label" and not self._lines(entry.text):
            raise ReadError("a label needs text.")
        if entry.ink == "none" and kind in ("label", "arrow", "line"):
            raise ReadError("with no ink it would not show.")
        return Shape(
            kind=kind,
            numbers=tuple(map(self._number, coordinates)),
            style=Style(entry.fill, entry.ink, entry.dashed, entry.thick),
            text=self._lines(entry.text),
            align=entry.align,
            to=tuple(map(self._number, entry.to)),
            offset=self._optional(entry.offset),
            wavy=entry.wavy,
            repeat=repeat,
            when=self._compile(self.scope.condition(entry.when)) if entry.when else None,
            reveal=entry.reveal,
            plot=self._plot(entry) if kind == "plot" else None,
            address=self._address(entry.file) if kind == "image" else "",
        )

    def _address(self, file: str) -> str:
        if file not in self.scope.images:
            known = suggestion(file, self.scope.images)
            raise ReadError(f"there is no PNG or JPEG image called {quoted(file)} with this problem.{known}")
        return self.scope.images[file]

    def _plot(self, entry: ShapeEntry) -> Plot:
        if not (entry.variable and entry.x and entry.y and entry.curves):
            raise ReadError("a plot needs variable, x, y and curves.")
        x, y = self._axis(entry.x), self._axis(entry.y)
        inner = replace(self.scope, symbols=dict(self.scope.symbols))
        _add_name(inner, entry.variable, x.unit)
        curves = (
            replace(self, reveal=self.reveal or curve.reveal)._curve(curve, inner, x, y) for curve in entry.curves
        )
        return Plot(entry.variable, x, y, tuple(curves))

    def _axis(self, entry: AxisEntry) -> Axis:
        unit = exact_unit(entry.unit)
        low, high = (self._number(end, unit.dimension) for end in entry.range)
        label = self.scope.prose(entry.label, question=True, inline=True)
        return Axis(label, unit, low, high, self._optional(entry.step), entry.minor)

    def _curve(self, entry: CurveEntry, with_variable: Scope, x: Axis, y: Axis) -> Curve:
        return Curve(
            height=replace(self, scope=with_variable)._number(entry.is_, y.unit.dimension),
            style=Style("", entry.ink, entry.dashed, entry.thick),
            label=self._lines(entry.label),
            at=self._optional(entry.at, x.unit.dimension),
            place=entry.place,
            reveal=entry.reveal,
        )
