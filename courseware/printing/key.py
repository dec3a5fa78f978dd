"""A variant's answers in brief, for marking by hand."""

import math
from dataclasses import dataclass
from html import escape
from string import ascii_lowercase

from solver.problem import Variant
from solver.problem.parts import ChoicePart, FormulaPart, QuantityPart
from solver.problem.question import shuffled_choices
from solver.problem.solution import render_answers
from solver.units.printing import EXACT, number_text, quantity_text
from solver.units.unit import Quantity


@dataclass(frozen=True)
class KeyEntry:
    letter: str
    answer_html: str


def key_of(variant: Variant) -> list[KeyEntry]:
    parts, entries = variant.problem.parts, []
    has_formula = any(isinstance(part, FormulaPart) for part in parts)
    worked = {each.name: each.answer_html for each in render_answers(variant)} if has_formula else {}
    for letter, part in zip(ascii_lowercase, parts, strict=False):
        if isinstance(part, QuantityPart):
            answer = escape(_with_margin(variant, part))
        elif isinstance(part, ChoicePart):
            right = part.key(variant.values)
            answer = ", ".join(key.upper() for key, at in shuffled_choices(variant, part).items() if at in right)
        else:
            answer = worked[part.name] + (" (to 1 %)" if part.rounded else "")
        entries.append(KeyEntry(letter, answer))
    return entries


def _with_margin(variant: Variant, part: QuantityPart) -> str:
    key = variant.problem.symbols[part.name].quantity(variant.values[part.name])
    margin = part.margin(variant.values) / key.unit.factor
    if not margin:
        return f"{quantity_text(key)} exactly"
    # Rounding the key must not use up a narrow margin.
    figures = min(EXACT, 2 + math.ceil(math.log10(max(abs(key.number) / margin, 100))))
    return f"{number_text(key.number, figures)} ± {quantity_text(Quantity(margin, key.unit), 3)}"
