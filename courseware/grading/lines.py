"""The lines of a problem's page that an answer changes, each as all the facts that it depends on.

A class sees few different ones, so each is set once and kept. How an answer was read is the student's own, and is put
into its gap afterwards.
"""

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from courseware.grading.scoring import PartScore
from solver.marking import message_html

# No text can be taken for this, since its angle brackets would be escaped.
_GAP = "<read-as/>"


class Points(NamedTuple):
    earned: Decimal
    possible: Decimal
    is_excused: bool


class Tally(NamedTuple):
    score: Points
    held: bool


class Shown(NamedTuple):
    """The attempt whose verdict is shown."""

    number: int
    verdict: str
    message: str
    was_lifted: bool
    was_collected: bool


class Status(NamedTuple):
    """What stands under a part's box."""

    letter: str
    is_choice: bool
    score: PartScore
    verdicts: tuple[str, ...]
    shown: Shown | None
    is_correct: bool
    refusal: str
    """Why the answer just sent was not marked."""
    held: bool
    is_graded: bool
    is_open: bool
    last_counts: bool
    carried_credit: int
    retry_cost: int
    worth: Decimal | None


def set_line(template_name: str, facts: Tally | Status, readings: Iterable[str] = ()) -> SafeString:
    """The readings fill the template's gaps in order. Any left over are not used."""
    first, *rest = _pieces(template_name, facts)
    return SafeString(first + "".join(message_html(text) + piece for piece, text in zip(rest, readings, strict=False)))


@lru_cache(maxsize=2048)
def _pieces(template_name: str, facts: Tally | Status) -> list[str]:
    return render_to_string(template_name, facts._asdict()).split(_GAP)
