"""Read which choices were picked."""

import re

from solver.marking.entry import MAX_ANSWER_LENGTH
from solver.problem.mathml import plain_text
from solver.problem.parts import ChoicePart
from solver.problem.question import shuffled_choices
from solver.problem.variant import Variant
from solver.units.errors import ReadError


def read_choices(variant: Variant, part: ChoicePart, typed: str) -> frozenset[int]:
    """From this student's letters ("a" or "a,c"), or the choices' own words, to their places in the file."""
    by_letter = shuffled_choices(variant, part)
    text = " ".join(typed[: MAX_ANSWER_LENGTH + 1].casefold().split())
    keys = re.findall(r"[^\s,;()]+", text)
    if not all(key in by_letter for key in keys):
        by_words = {choice_text(variant, part, frozenset([at])).casefold(): key for key, at in by_letter.items()}
        keys = [by_words.get(words.strip(), "") for words in ([text] if text in by_words else text.split(";"))]
    if len(typed) > MAX_ANSWER_LENGTH or "" in keys:
        raise ReadError(f"Choose from {', '.join(by_letter)}.")
    if not keys:
        raise ReadError("Choose at least one answer." if part.several else "Choose an answer.")
    if len(set(keys)) > 1 and not part.several:
        raise ReadError("Choose just one answer.")
    return frozenset(by_letter[key] for key in keys)


def choice_text(variant: Variant, part: ChoicePart, picked: frozenset[int]) -> str:
    shown = (part.choices[index].say.html(variant) for index in variant.choice_order(part) if index in picked)
    return "; ".join(map(plain_text, shown))
