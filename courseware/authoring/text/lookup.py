"""What an author can use without defining it, listed from the solver's own definitions."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from solver.expressions.calculus import CALCULUS
from solver.expressions.functions import CONSTANTS as MATHEMATICAL_CONSTANTS
from solver.expressions.functions import EULER, FUNCTIONS, OTHER_SPELLINGS, PI
from solver.expressions.tree import Function
from solver.physics.library import CONSTANTS, RELATIONS
from solver.physics.tables import UNITS, LookUp, table_functions
from solver.problem import load_problem, reference_variant, render_question
from solver.problem.mathml import plain_text
from solver.units.kinds import describe
from solver.units.printing import number_text, quantity_text
from solver.units.vocabulary import VOCABULARY

# What each one gives is worked out by the solver, with these givens.
_GIVENS = "{L: 0.3 m, W: 2 m}"
_SYNTAX = {
    "{{L}}": "A value",
    "{{L=}}": "A value with its symbol",
    "{{L | mm}}": "A value in another unit",
    "{{L * W}}": "Any expression",
    "{{L / W | %}}": "A share, as a percentage",
    r"$T_\infty$": "Mathematics, in TeX",
    "*steady*": "Emphasis",
}


@dataclass(frozen=True)
class Term:
    typed: str
    meaning: str


@cache
def terms() -> dict[str, list[Term]]:
    relations = {
        title: [
            Term(
                f"{each.name}({', '.join(each.parameters)})",
                f"{each.title}. {each.result} = {each.formula}"
                + "".join(f", with {name} = {text}" for name, text in each.where)
                + "".join(f"; {valid.describe(name)}" for name, valid in each.parameters.items() if valid.limits),
            )
            for each in group
        ]
        for title, group in RELATIONS.items()
    }
    return {
        "Values in text": list(_syntax()),
        "Constants": [
            *(Term(name, f"{each.title}, {quantity_text(each.quantity, 7)}") for name, each in CONSTANTS.items()),
            *(Term(name, number_text(MATHEMATICAL_CONSTANTS[key], 6)) for name, key in (("pi", PI), ("e", EULER))),
        ],
        "Property tables": [
            _table(each, each.compute) for each in table_functions() if isinstance(each.compute, LookUp)
        ],
        **relations,
        "Functions": [
            *map(_function, FUNCTIONS.values()),
            *(Term(f"{each.name}({', '.join(each.parameters)})", "Calculus, in a step") for each in CALCULUS.values()),
        ],
        "Units": [
            Term(
                unit.symbol,
                ", ".join([unit.pint.replace("_", " "), *unit.also.split()])
                + "".join(f", {prefix}{unit.symbol}" for prefix in unit.prefixes or ""),
            )
            for unit in VOCABULARY
        ],
    }


def _syntax() -> Iterator[Term]:
    parts = "".join(
        f"- {{name: p{n}, ask: '{typed}', formula: L*W, using: [L, W]}}\n" for n, typed in enumerate(_SYNTAX)
    )
    problem = load_problem(f"format: 1\ntitle: a\ntopic: a\ngiven: {_GIVENS}\nstatement: a\nparts:\n{parts}", "a.yaml")
    for (typed, meaning), part in zip(_SYNTAX.items(), render_question(reference_variant(problem)).parts, strict=True):
        yield Term(typed, f"{meaning}: {plain_text(part.ask_html)}" if "{{" in typed else meaning)


def _table(function: Function, column: LookUp) -> Term:
    known = column.table.columns[column.known]
    span = f"{number_text(min(known))} to {number_text(max(known))} {UNITS[column.known]}"
    gives = "the Prandtl number" if column.wanted == "Pr" else describe(UNITS[column.wanted].dimension)
    return Term(f"{function.name}({column.known})", f"{column.table.title}: {gives}, for {span}")


def _function(function: Function) -> Term:
    spellings = [name for name, same in OTHER_SPELLINGS.items() if same is function]
    takes = "Any unit" if function.takes[0] is None else "Of a pure number"
    return Term(
        f"{function.name}({', '.join('xy'[: len(function.takes)])})",
        takes + (f"; also written {', '.join(spellings)}" if spellings else ""),
    )
