"""What every typed answer goes through first."""

import re

from solver.units.errors import ReadError
from solver.units.typed_text import tidy

MAX_ANSWER_LENGTH = 300
_UP_TO_LAST_EQUALS = re.compile(
    r"^[^<>!≠≤≥]*[=≈≃≅≡~∼]|^[^\d<>]+:|^(?:about|approx(?:imately|\.)?|ca\.) ", re.IGNORECASE
)


def answer_text(typed: str) -> str:
    """The answer itself: tidied, and without a leading "h =" or a closing full stop."""
    if len(typed) > MAX_ANSWER_LENGTH or len(text := tidy(typed)) > 2 * MAX_ANSWER_LENGTH:
        raise ReadError(f"An answer can have at most {MAX_ANSWER_LENGTH} characters.")
    text = _UP_TO_LAST_EQUALS.sub("", text).strip().rstrip(".,; ")
    if not text:
        raise ReadError("Type your answer in the box.")
    return text
