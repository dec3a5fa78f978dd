"""The mathematical functions and constants that every expression may use."""

import math
from collections.abc import Callable

from solver.expressions.tree import Function

# Declaring a symbol with the same name hides a constant, so the tree knows them by names that cannot be declared.
PI, EULER = "π", "ℯ"
CONSTANTS = {PI: math.pi, EULER: math.e}


def _whole(rounding: Callable[[float], int]) -> Callable[[float], float]:
    """ceil(0.3/0.1) must be 3, whatever binary arithmetic makes of it."""
    return lambda x: float(rounding(round(x, 9)))


_PURE: dict[str, Callable[[float], float]] = {
    "exp": math.exp,
    "ln": math.log,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "coth": lambda x: 1 / math.tanh(x),
    "sech": lambda x: 1 / math.cosh(x),
    "csch": lambda x: 1 / math.sinh(x),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "erf": math.erf,
    "erfc": math.erfc,
    "ceil": _whole(math.ceil),
    "floor": _whole(math.floor),
}
FUNCTIONS = {
    function.name: function
    for function in (
        *(Function(name, compute) for name, compute in _PURE.items()),
        Function("log10", math.log10, tex=r"\log_{10}"),
        Function("log2", math.log2, tex=r"\log_{2}"),
        Function("sqrt", math.sqrt, (None,), 1 / 2),
        Function("cbrt", math.cbrt, (None,), 1 / 3),
        Function("abs", abs, (None,), 1),
        Function("min", min, (None, None), 1),
        Function("max", max, (None, None), 1),
    )
}
_INVERTIBLE = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
INVERSES = {name: FUNCTIONS["a" + name] for name in _INVERTIBLE}
OTHER_SPELLINGS = {
    spelling: FUNCTIONS[name]
    for spelling, name in (
        {"log": "ln", "log_e": "ln", "loge": "ln", "lg": "log10", "log_10": "log10", "log_2": "log2"}
        | {"√": "sqrt", "∛": "cbrt", "cosec": "csc"}
        | {prefix + name: "a" + name for name in _INVERTIBLE for prefix in ("ar", "arc")}
    ).items()
}
