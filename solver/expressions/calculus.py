"""Derivatives and integrals, worked out by SymPy from our own tree: no text is ever handed to it."""

import math
import operator
from collections.abc import Mapping
from fractions import Fraction
from functools import reduce
from itertools import islice
from typing import Any

from solver.expressions.evaluation import EvaluationError, evaluate
from solver.expressions.functions import EULER, FUNCTIONS, PI
from solver.expressions.tree import (
    Binary,
    Call,
    Function,
    Name,
    Negative,
    Node,
    Number,
    children,
    names_in,
    rewrite,
    substitute,
    walk,
)
from solver.units.errors import ReadError

MAX_SIZE = 120
"""Nodes in what is differentiated or integrated: it bounds the time that SymPy can take."""
MAX_DEGREE = 30


def _worked_out_at_load(*_: float) -> float:
    raise ValueError


CALCULUS = {
    name: Function(name, _worked_out_at_load, (None,) * len(parameters), parameters=parameters)
    for name, parameters in {
        "diff": ("f", "x"),
        "integral": ("f", "x", "from", "to"),
        "at": ("f", "x", "value"),
    }.items()
}
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": operator.pow}
_SYMPY_NAMES = {"ln": "log", "abs": "Abs", "ceil": "ceiling", "min": "Min", "max": "Max"}
_OUR_NAMES = {theirs: ours for ours, theirs in _SYMPY_NAMES.items()}


def has_calculus(node: Node) -> bool:
    return any(isinstance(part, Call) and part.function.name in CALCULUS for part in walk(node))


def work_out(node: Node, definitions: Mapping[str, Node]) -> Node:
    """Replace each diff, integral and at by its result. `definitions` are the steps that depend on a variable."""

    def resolve(part: Node) -> Node:
        if not (isinstance(part, Call) and part.function.name in CALCULUS):
            return part
        body, variable, *limits = part.arguments
        if not isinstance(variable, Name):
            raise ReadError(f"The second value of {part.function.name} must be a name from symbols.")
        body = substitute(body, definitions)
        _check_size(part.function.name, body)
        if part.function.name != "at":
            if _degree(body) > MAX_DEGREE:
                raise ReadError(f"The powers in {part.function.name} are too high: split it into steps.")
            units: dict[str, Node] = {}
            f, x = to_sympy(body, units), to_sympy(variable, units)
            body = substitute(_from_sympy(f.diff(x) if part.function.name == "diff" else _primitive(f, x)), units)
        # The limits are put in here, not by SymPy, which would work out 1e99^1e99 exactly.
        at_limits = [_without_zeros(substitute(body, {variable.name: limit})) for limit in limits] or [body]
        result = _without_zeros(Binary("-", at_limits[1], at_limits[0])) if at_limits[1:] else at_limits[0]
        _check_size(part.function.name, result, 4)
        return result

    return rewrite(node, resolve)


def _check_size(function: str, node: Node, allowance: int = 1) -> None:
    if sum(1 for _ in islice(walk(node), allowance * MAX_SIZE + 1)) > allowance * MAX_SIZE:
        raise ReadError(f"The expression in {function} is too long: split it into steps.")


def _without_zeros(node: Node) -> Node:
    """Drop what a limit of 0 leaves behind, which has no unit to agree with its neighbours."""
    zero = Number(0)

    def tidy(part: Node) -> Node:
        match part:
            case Binary("+" | "-", kept, Number(0)) | Binary("+", Number(0), kept):
                return kept
            case Binary("-", Number(0), subtracted):
                return Negative(subtracted)
            case (
                Binary("*", Number(0), _) | Binary("*", _, Number(0)) | Binary("/", Number(0), _) | Negative(Number(0))
            ):
                return zero
            case Binary("^", Number(0), Number() | Binary("/", Number(), Number())):
                return zero
        return part

    return rewrite(node, tidy)


def _degree(node: Node) -> float:
    """How high a polynomial it could become if multiplied out. Both that and exact powers of numbers grow fast."""
    degrees = [_degree(child) for child in children(node)]
    match node:
        case Binary("^", _, exponent) if not names_in(exponent):
            try:
                return max(degrees[0] * max(abs(evaluate(exponent, {})), 1), degrees[1])
            except EvaluationError:
                return math.inf
        case Binary("*" | "/"):
            return sum(degrees)
    return max(degrees, default=1)


def _primitive(f: Any, x: Any) -> Any:
    import sympy

    # The open-ended methods are off: what is left is powers and the tabulated functions.
    expanded = sympy.expand_power_base(f)
    return sympy.integrate(expanded, x, conds="none", risch=False, meijerg=False, heurisch=False, manual=False)


def to_sympy(node: Node, units: dict[str, Node]) -> Any:
    """Symbols are positive, as physical quantities mostly are. A number with a unit becomes one, noted in `units`."""
    import sympy

    match node:
        case Number(number, unit) if not unit.terms:
            return sympy.Rational(Fraction(f"{number:.12g}"))
        case Number():
            name = f"#{len(units)}"
            units[name] = node
            return sympy.Symbol(name, positive=True)
        case Name(name):
            return {PI: sympy.pi, EULER: sympy.E}.get(name) or sympy.Symbol(name, positive=True)
        case Negative(operand):
            return -to_sympy(operand, units)
        case Binary("+" | "-" | "*" | "/" | "^" as sign, left, right):
            a, b = to_sympy(left, units), to_sympy(right, units)
            return _OPERATIONS[sign](a, b)
        case Call(function, (argument,)) if function.name in ("log10", "log2"):
            return sympy.log(to_sympy(argument, units), int(function.name[3:]))
        case Call(function, arguments) if function.name in FUNCTIONS:
            theirs = getattr(sympy, _SYMPY_NAMES.get(function.name, function.name))
            return theirs(*(to_sympy(argument, units) for argument in arguments))
    raise ReadError("A derivative or an integral cannot hold a condition or a table look-up.")


def _from_sympy(expression: Any) -> Node:
    import sympy

    if expression.is_Symbol:
        return Name(expression.name)
    if expression in (sympy.pi, sympy.E):
        return Name(PI if expression == sympy.pi else EULER)
    if expression.could_extract_minus_sign() and not expression.is_Add:
        return Negative(_from_sympy(-expression))
    if expression.is_Integer:
        return Number(float(expression))
    if expression.is_Add:
        terms = sorted(map(_from_sympy, expression.as_ordered_terms()), key=lambda term: isinstance(term, Negative))
        return reduce(lambda a, b: Binary("-", a, b.operand) if isinstance(b, Negative) else Binary("+", a, b), terms)
    above, below = sympy.fraction(expression)
    if below != 1:
        return Binary("/", _from_sympy(above), _from_sympy(below))
    if expression.is_Mul:
        return reduce(lambda a, b: Binary("*", a, b), map(_from_sympy, expression.as_ordered_factors()))
    if expression.is_Pow:
        base = _from_sympy(expression.base)
        if expression.exp == sympy.S.Half:
            return Call(FUNCTIONS["sqrt"], (base,))
        return Binary("^", base, _from_sympy(expression.exp))
    name = _OUR_NAMES.get(type(expression).__name__, type(expression).__name__)
    if name not in FUNCTIONS:
        raise ReadError("This derivative or integral has no simple closed form. Write its result as the step instead.")
    return Call(FUNCTIONS[name], tuple(map(_from_sympy, expression.args)))
