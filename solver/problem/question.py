"""What a student sees before answering. Nothing here depends on the key."""

import re
from dataclasses import dataclass
from string import ascii_lowercase

from solver.problem.figure.drawing import draw
from solver.problem.mathml import mathml
from solver.problem.parts import ChoicePart, FormulaPart, Part, QuantityPart
from solver.problem.symbol import Symbol
from solver.problem.tabulation import folded_table
from solver.problem.variant import Variant
from solver.units.dimension import DIMENSIONLESS


@dataclass(frozen=True)
class QuestionPart:
    name: str
    kind: str
    letter: str
    ask_html: str
    hint_html: str
    label_html: str
    needs_unit: bool
    symbols: tuple[tuple[str, str], ...]
    choices: tuple[tuple[str, str], ...]
    several: bool


@dataclass(frozen=True)
class Question:
    statement_html: str
    figure_svg: str
    parts: tuple[QuestionPart, ...]


def render_question(variant: Variant) -> Question:
    problem = variant.problem
    parts = tuple(_part(variant, part, letter) for part, letter in zip(problem.parts, ascii_lowercase, strict=False))
    figure = draw(problem.figure, variant).svg() if problem.figure else ""
    return Question(problem.statement.html(variant) + "".join(map(folded_table, problem.tables)), figure, parts)


def shuffled_choices(variant: Variant, part: ChoicePart) -> dict[str, int]:
    """Each choice's key for this student, with its place in the file."""
    return dict(zip(ascii_lowercase, variant.choice_order(part), strict=False))


def _to_type(symbol: Symbol) -> str:
    """What is printed, if a keyboard has it; the marker takes that as well as the name."""
    return symbol.printed if re.fullmatch(r"[A-Za-z]\w*", symbol.printed, re.ASCII) else symbol.name


def _part(variant: Variant, part: Part, letter: str) -> QuestionPart:
    symbols = variant.problem.symbols
    label, using, choices = "", [], []
    if isinstance(part, QuantityPart):
        label = symbols[part.name].tex
    elif isinstance(part, FormulaPart):
        label, using = part.label, [(_to_type(symbols[name]), mathml(symbols[name].tex)) for name in part.using]
    elif isinstance(part, ChoicePart):
        choices = [(key, part.choices[at].say.html(variant)) for key, at in shuffled_choices(variant, part).items()]
    return QuestionPart(
        name=part.name,
        kind=part.kind,
        letter=letter,
        ask_html=part.ask.html(variant),
        hint_html=part.hint.html(variant),
        label_html=mathml(label + "=") if label else "",
        needs_unit=isinstance(part, QuantityPart) and symbols[part.name].unit.dimension != DIMENSIONLESS,
        symbols=tuple(using),
        choices=tuple(choices),
        several=isinstance(part, ChoicePart) and part.several,
    )
