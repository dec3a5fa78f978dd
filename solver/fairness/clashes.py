"""Find labels in a figure that cannot be read: on one another, on a line, or off the edge."""

from collections.abc import Iterator
from itertools import combinations

from solver.problem.figure.canvas import Canvas, Label, Point

_SLACK = 1.0
"""A label's box is an estimate with a little air in it, so a line may graze it by this much."""


def _crosses(label: Label, start: Point, end: Point) -> bool:
    """Liang–Barsky clipping: whether any of the segment is left inside the box."""
    first, last = 0.0, 1.0
    for origin, run, low, high in (
        (start.real, end.real - start.real, label.left + _SLACK, label.right - _SLACK),
        (start.imag, end.imag - start.imag, label.top + _SLACK, label.bottom - _SLACK),
    ):
        if run:
            enter, leave = sorted(((low - origin) / run, (high - origin) / run))
            first, last = max(first, enter), min(last, leave)
        elif not low < origin < high:
            return False
    return first < last


def clashes(canvas: Canvas) -> Iterator[str]:
    for a, b in combinations(canvas.labels, 2):
        if a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom:
            yield f"the labels “{a.text}” and “{b.text}” overlap"
    for label in canvas.labels:
        if label.left < -_SLACK or label.top < 0 or label.right > canvas.width + _SLACK or label.bottom > canvas.height:
            yield f"the label “{label.text}” runs off the edge"
        level = (
            s
            for s in canvas.segments
            if not (s[0].imag < label.top > s[1].imag or s[0].imag > label.bottom < s[1].imag)
        )
        if any(_crosses(label, *segment) for segment in level):
            yield f"a line runs through the label “{label.text}”"
