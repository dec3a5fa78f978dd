"""Set out one step: its equation, the student's numbers put in, and the result with its unit."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from html import escape

from solver.expressions.dimensions import common_dimension
from solver.expressions.evaluation import EvaluationError, evaluate
from solver.expressions.symbols import symbol_tex
from solver.expressions.tex import TexPrinter
from solver.expressions.tree import Binary, Call, Name, Node, Number, names_in, negation, rewrite, spell_out, walk
from solver.physics.tables import LookUp
from solver.problem.mathml import mathml
from solver.problem.steps import Cases, Formula, Root, Step, System
from solver.problem.tabulation import property_rows, table_html
from solver.problem.trials import hand_trials
from solver.problem.variant import Variant
from solver.units.kinds import si_unit
from solver.units.printing import EXACT, number_tex, number_text, quantity_tex, round_figures
from solver.units.unit import ZERO_CELSIUS, Quantity


def _figures(value: float) -> int:
    """Four, or five where a fifth digit stands before the point anyway."""
    return 5 if 1e4 <= abs(value) < 1e5 else 4


def equation_html(*sides: Sequence[str], result: str = "") -> str:
    """A line breaks before an equals sign if it can, and within a side only if that is too long by itself."""
    html = ""
    for index, (first, *rest) in enumerate(sides):
        pieces = (mathml(r"\displaystyle " + piece) for piece in ("{}=" * bool(index) + first, *rest))
        # A lone symbol on the left is not worth a line of its own.
        opens, closes = index != 1 or len(sides[0]) > 1, bool(index or rest) or len(sides) == 1
        html += '<span class="side">' * opens + "".join(pieces) + "</span>" * closes
    if result:
        html += mathml("{}=" + result).replace("<math", '<math class="result"', 1)
    return f'<div class="equation">{html}</div>'


def _note(html: str) -> str:
    return f'<p class="note">{html}</p>'


@dataclass(frozen=True)
class StepDisplay:
    variant: Variant

    def symbol(self, name: str) -> str:
        symbols = self.variant.problem.symbols
        return symbols[name].tex if name in symbols else symbol_tex(name)

    def in_own_unit(self, name: str) -> str:
        symbol = self.variant.problem.symbols[name]
        quantity = symbol.quantity(self.variant.values[name])
        return quantity_tex(quantity, EXACT if symbol.exact else _figures(quantity.number))

    def given(self, name: str) -> str:
        own, si = self.in_own_unit(name), self._in_si(name)
        return mathml("=".join((self.symbol(name), own, *([si] if self._converts(name) else []))))

    def working(self, step: Step) -> str:
        if isinstance(step, Root):
            return self._root(step)
        if isinstance(step, System):
            return self._system(step)
        if isinstance(step, Cases):
            return self._cases(step)
        return self._formula(step.names[0], step.trees[0], step.derivation if isinstance(step, Formula) else None)

    def _converts(self, name: str) -> bool:
        unit = self.variant.problem.symbols[name].unit
        return bool(unit.offset) or not math.isclose(unit.factor, 1)

    def _si_figures(self, name: str) -> int:
        symbol = self.variant.problem.symbols[name]
        if symbol.exact and name not in self.variant.problem.hidden:
            value = self.variant.values[name]
            # A conversion, as from km/h, may leave digits without end.
            return 7 if math.isclose(round_figures(value, 7), value, rel_tol=1e-12) else 4
        return 5 if symbol.is_reading else _figures(self.variant.values[name])

    def _in_si(self, name: str) -> str:
        unit = self.variant.problem.symbols[name].si_unit
        return quantity_tex(Quantity(self.variant.values[name], unit), self._si_figures(name))

    def _symbols(self, tree: Node) -> list[str]:
        return TexPrinter(self.symbol).pieces(spell_out(tree))

    def _numbers(self, tree: Node, unknown: Collection[str] = (), *, celsius: bool = False) -> list[str]:
        """The expression with SI numbers in place of all but the unknown names."""
        values, symbols = self.variant.values, self.variant.problem.symbols

        def looked_up(node: Node) -> Node:
            if isinstance(node, Call) and isinstance(node.function.compute, LookUp):
                return node if set(names_in(node)) & set(unknown) else Number(round_figures(evaluate(node, values), 4))
            return node

        def put_in(node: Node) -> Node:
            if isinstance(node, Number):
                return Number(node.unit.to_si(node.number))
            if not isinstance(node, Name) or node.name in unknown or node.name not in values:
                return node
            if celsius and symbols[node.name].is_reading:
                degrees = round(values[node.name] - ZERO_CELSIUS, 9)
                return Number(degrees if symbols[node.name].exact else round_figures(degrees, 4))
            return Number(round_figures(values[node.name], self._si_figures(node.name)))

        return TexPrinter(self.symbol, numeric=True).pieces(rewrite(rewrite(spell_out(tree), looked_up), put_in))

    def _works_in_celsius(self, name: str, tree: Node) -> bool:
        """Whether the step uses temperatures only through their differences, all of them shown in °C."""
        values, symbols = self.variant.values, self.variant.problem.symbols
        readings = [each for each in (name, *names_in(tree)) if each in symbols and symbols[each].is_reading]
        if not readings or any(symbols[each].unit.offset != ZERO_CELSIUS for each in readings):
            return False
        if any(isinstance(node, Number) and node.unit.terms for node in walk(tree)):
            return False
        shifted = {**values, **{each: values[each] - ZERO_CELSIUS for each in readings}}
        try:
            return math.isclose(evaluate(spell_out(tree), shifted), shifted[name], abs_tol=1e-9 * abs(values[name]))
        except EvaluationError:
            return False

    def _result(self, name: str, *sides: Sequence[str], in_si_first: bool = True) -> str:
        converted = [[self._in_si(name)]] if in_si_first and self._converts(name) else []
        return equation_html([self.symbol(name)], *sides, *converted, result=self.in_own_unit(name))

    def _formula(self, name: str, tree: Node, derivation: Node | None = None) -> str:
        sides = [self._symbols(each) for each in (derivation, tree) if each]
        if name in self.variant.problem.symbolic:
            return equation_html([self.symbol(name)], *sides)
        if isinstance(tree, Call) and isinstance(tree.function.compute, LookUp):
            return self._look_up(name, tree, tree.function.compute)
        if set(names_in(tree)) & self.variant.problem.hidden and name in self._read_off():
            return self._result(name, in_si_first=False)
        celsius = self._works_in_celsius(name, tree)
        if isinstance(tree, Number):
            return self._result(name, in_si_first=False)
        if not isinstance(tree, Name) and set(names_in(tree)) & set(self.variant.values):
            sides.append(self._numbers(tree, celsius=celsius))
        return self._result(name, *sides, in_si_first=not (celsius and self.variant.problem.symbols[name].is_reading))

    def _read_off(self) -> set[str]:
        """The steps that a student gets from a graph, and not from the equation behind it."""
        return {part.name for part in self.variant.problem.parts if getattr(part, "graph", False)}

    def _look_up(self, name: str, call: Call, look_up: LookUp) -> str:
        known = evaluate(call.arguments[0], self.variant.values)
        rows = look_up.rows_around(known)
        table = property_rows((look_up.known, look_up.wanted), rows)
        if len(rows) == 1:
            return table + self._result(name, self._symbols(call))
        (x_0, y_0), (x_1, y_1) = ((Number(x), Number(y)) for x, y in rows)
        share = Binary("/", Binary("-", Number(round_figures(known, 5)), x_0), Binary("-", x_1, x_0))
        line = Binary("+", y_0, Binary("*", share, Binary("-", y_1, y_0)))
        return table + self._result(name, self._symbols(call), self._numbers(line))

    def _cases(self, step: Cases) -> str:
        index, printer = step.chosen(self.variant.values), TexPrinter(self.symbol)
        conditions = step.trees[len(step.labels) :]
        tested = [name for name in names_in(*conditions) if name in self.variant.values]
        found = " and ".join(mathml(f"{self.symbol(name)}={self.in_own_unit(name)}") for name in tested)
        holding = [conditions[index]] if index < len(conditions) else map(negation, conditions)
        verdict = " and ".join(mathml(printer.tex(condition)) for condition in holding)
        note = _note(f"Here {found}, so {verdict}: {escape(step.labels[index])}.")
        return note + self._formula(step.names[0], step.trees[index])

    def _root(self, step: Root) -> str:
        problem, name = self.variant.problem, step.names[0]
        spelt = problem.working.step_of[name]
        loop = problem.working.loop_of(spelt)
        unknown = [name, *(each.names[0] for each in loop)]
        left, right = step.trees[:2]
        html = equation_html(self._symbols(left), self._symbols(right))
        for each in loop:
            tree = each.trees[each.trees_in_use(self.variant.values)[0]]
            html += equation_html([self.symbol(each.names[0])], self._symbols(tree))
        html += equation_html(self._numbers(left, unknown), self._numbers(right, unknown))
        dimensions = {each: symbol.unit.dimension for each, symbol in problem.symbols.items()}
        side_unit = si_unit(common_dimension(left, right, dimensions, "equal"))
        headings = [(mathml(self.symbol(each)), si_unit(dimensions[each])) for each in unknown]
        rows = [
            [
                *(number_text(trial[each], self._si_figures(each)) for each in unknown),
                *(number_text(side(trial), _figures(side(trial))) for side in spelt.compiled[:2]),
            ]
            for trial in hand_trials(self.variant, name)
        ]
        html += _note("Try a value on either side, then interpolate between trials until the two sides agree.")
        html += table_html([*headings, ("Left side", side_unit), ("Right side", side_unit)], rows)
        return html + self._result(name)

    def _system(self, step: System) -> str:
        pairs = list(zip(step.trees[::2], step.trees[1::2], strict=True))
        html = "".join(equation_html(self._symbols(left), self._symbols(right)) for left, right in pairs)
        html += _note("With the numbers put in:")
        html += "".join(equation_html(*(self._numbers(side, step.names) for side in pair)) for pair in pairs)
        html += _note("Collect the unknowns on the left:")
        for row, constant in zip(*step.coefficients(self.variant.values), strict=True):
            terms = [
                ("-" if factor < 0 else "+")
                + ("" if math.isclose(abs(factor), 1) else number_tex(abs(factor), 4) + r"\,")
                + self.symbol(name)
                for factor, name in zip(row, step.names, strict=True)
                if abs(factor) > 1e-12 * max(map(abs, row))
            ]
            html += equation_html(["".join(terms).removeprefix("+")], [number_tex(constant, _figures(constant))])
        return html + _note("Solve them together:") + "".join(map(self._result, step.names))
