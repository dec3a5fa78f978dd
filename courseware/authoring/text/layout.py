"""Which entries of a problem file the form has a field for."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from solver.problem.loading.schema import ProblemFile

FILE_ORDER = tuple(ProblemFile.model_fields)


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    key: str = ""
    """The entry that it edits. Empty for a row's own name, or for a row that is just a text."""
    place: int | None = None
    """0 or 1, if the entry is a pair: [low, high] or {name: formula}."""
    kind: Literal["line", "code", "text", "tick", "choice"] = "code"
    width: int = 12
    """Twelfths of the row."""
    example: str = ""
    suggestions: str = ""


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    noun: str
    advice: str
    fields: tuple[Field, ...]
    is_named: bool = False
    short_for: str = ""
    """The entry that a bare text stands for."""
    other_kinds: Mapping[str, tuple[Field, ...]] = field(default_factory=dict)
    """The fields of a row that has this entry. With none, it is edited in the source."""


NAME = Field("name", "Name", width=3)
DIFFICULTIES = ("introductory", "intermediate", "advanced")
HEADING = (
    Field("title", "Title", "title", kind="line"),
    Field("topic", "Topic", "topic", kind="line", width=6, suggestions="topics"),
    Field("difficulty", "Difficulty", "difficulty", kind="choice", width=6),
    Field("source", "Source", "source", kind="line", example="Whom to credit, if anybody"),
)
STATEMENT = Field("statement", "Statement", "statement", kind="text")
CONCLUSION = Field("conclusion", "Conclusion", "conclusion", kind="text")
ALT = Field("alt", "Text alternative", "alt", kind="text", example="What it shows, for a student who cannot see it")

_VALUE = Field("value", "Value with unit", "value", width=4, example="0.3 m")
_EQUATION = Field("equation", "Equation", "is", width=6, example="k * A * dT / L")
_RESULT = (
    Field("unit", "Unit", "unit", width=3, example="SI"),
    Field("why", "Reason", "why", kind="text"),
    Field("difference", "Is a temperature difference", "difference", kind="tick"),
)
_WORDS = (Field("ask", "Question", "ask", kind="text"), Field("hint", "Hint", "hint", kind="text"))
_SAY = Field("say", "What to tell the student", "say", kind="text")

GIVENS = Section(
    "given",
    "Givens",
    "given",
    "The data. Each student gets a value between From and To, in the same unit. Leave those empty to fix it.",
    (
        replace(NAME, width=2),
        _VALUE,
        Field("low", "From", "range", 0, width=2),
        Field("high", "To", "range", 1, width=2),
        Field("step", "Step", "step", width=2),
    ),
    is_named=True,
    short_for="value",
    other_kinds={"one_of": (), "is": (), "values": (replace(NAME, width=2), _VALUE)},
)
STEPS = Section(
    "steps",
    "Steps",
    "step",
    "The solution, one equation at a time. Each may use the givens and the steps above it. Units are checked for you.",
    (NAME, _EQUATION, *_RESULT),
    is_named=True,
    short_for="is",
    other_kinds={
        "cases": (),
        "unknowns": (),
        "solve": (
            NAME,
            Field("equation", "Equation to solve", "solve", width=9),
            Field("low", "Search from", "between", 0, width=4),
            Field("high", "Search to", "between", 1, width=5),
            *_RESULT,
        ),
    },
)
CONDITIONS = Section(
    "require",
    "Conditions",
    "condition",
    "Optional. Numbers that break a condition are drawn again.",
    (Field("condition", "Must hold", example="T_s - T_inf > 10 K"),),
)
PARTS = Section(
    "parts",
    "Parts",
    "part",
    "What the student is asked for. For a temperature, name the one that its driving difference is measured from.",
    (
        Field("answer", "Which step", "answer", width=4, suggestions="step-names"),
        Field("tolerance", "Tolerance", "tolerance", width=4, example="2 %"),
        Field("measured_from", "Measured from", "measured_from", width=4, example="if a temperature"),
        *_WORDS,
    ),
    other_kinds={"formula": _WORDS, "choices": _WORDS},
)
MISTAKES = Section(
    "mistakes",
    "Mistakes",
    "mistake",
    "Optional. A student whose number follows from a wrong equation is told why. Common slips are found unaided.",
    (
        Field("wrong", "In step", "instead", 0, width=3, suggestions="step-names"),
        Field("equation", "Wrong equation", "instead", 1, width=9),
        _SAY,
    ),
)
ONLY_IN_SOURCE = {
    "one_of": "Picked from a list of rows.",
    "is": "Worked out from other givens.",
    "cases": "A different equation for each case.",
    "unknowns": "A system of equations.",
}
SECTIONS = {section.key: section for section in (GIVENS, STEPS, CONDITIONS, PARTS, MISTAKES)}
