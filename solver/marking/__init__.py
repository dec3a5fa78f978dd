"""Verdicts on students' answers. Reading an answer and judging it are separate stages."""

from solver.marking.answers import mark_answer, read_answer, same_answer
from solver.marking.entry import MAX_ANSWER_LENGTH
from solver.marking.verdict import Mark, Reading, Verdict, message_html

__all__ = [
    "MAX_ANSWER_LENGTH",
    "Mark",
    "Reading",
    "Verdict",
    "mark_answer",
    "message_html",
    "read_answer",
    "same_answer",
]
