"""The shape of a problem file, format 1. docs/problem-format.md explains each entry."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, FiniteFloat

MAX_STEPS = 100
MAX_PARTS = 26
MAX_UNKNOWNS = 10

Fill = Literal["", "metal", "solid", "masonry", "insulation", "air", "water", "oil", "hot", "cold", "dark", "paper"]
Ink = Literal["plain", "hot", "cold", "flow", "faint", "grid"]
Text = Annotated[str, Field(min_length=1)]
Positive = Annotated[FiniteFloat, Field(gt=0)]


def _short_for(key: str) -> BeforeValidator:
    """Let a bare string stand for an entry with just this key."""

    def expand(value: Any) -> Any:
        return {key: value} if isinstance(value, str) else value

    return BeforeValidator(expand)


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True)

    def has(self, *names: str) -> list[str]:
        """Which of these the author wrote."""
        return [name.rstrip("_") for name in names if name in self.model_fields_set]


class SymbolEntry(Entry):
    unit: str = ""
    tex: str = ""
    difference: bool = False


class GivenEntry(SymbolEntry):
    value: str = ""
    range: tuple[FiniteFloat, FiniteFloat] | None = None
    step: Positive | None = None
    values: list[FiniteFloat] = Field([], min_length=1, max_length=200)
    is_: str = Field("", alias="is")
    figures: int = Field(3, ge=1, le=8)
    one_of: list[dict[str, str]] = Field([], min_length=1, max_length=50)
    hidden: bool = False


class VariableEntry(SymbolEntry):
    range: tuple[FiniteFloat, FiniteFloat]


class CaseEntry(Entry):
    name: Text
    when: str = ""
    is_: Text = Field(alias="is")


class StepEntry(SymbolEntry):
    is_: str = Field("", alias="is")
    gives: str = ""
    cases: list[CaseEntry] = Field([], min_length=2, max_length=8)
    solve: str = ""
    between: tuple[str, str] | None = None
    unknowns: dict[str, Annotated[SymbolEntry, _short_for("unit")]] = Field({}, min_length=1, max_length=MAX_UNKNOWNS)
    equations: list[str] = []
    why: str = ""
    heading: str = ""


class ChoiceEntry(Entry):
    say: Text
    correct: str = "false"


class PartEntry(Entry):
    ask: Text
    hint: str = ""
    why: str = ""
    weight: int = Field(1, ge=1, le=100)
    name: str = ""

    answer: str = ""
    tolerance: str = ""
    within: str = ""
    measured_from: str = ""
    graph: bool = False
    avoid_givens: bool = False

    formula: str = ""
    using: list[str] = Field([], max_length=30)
    label: str = ""
    numbers: bool = False
    rounded: bool = False

    choices: list[Annotated[ChoiceEntry, _short_for("say")]] = Field([], min_length=2, max_length=12)
    several: bool = False
    same_for_all: bool = False


class MistakeEntry(Entry):
    instead: dict[str, str] = Field(min_length=1)
    say: Text


class AxisEntry(Entry):
    label: Text
    unit: str = ""
    range: tuple[str, str]
    step: str = ""
    minor: int = Field(5, ge=1, le=10)


class CurveEntry(Entry):
    is_: Text = Field(alias="is")
    ink: Ink = "plain"
    dashed: bool = False
    thick: bool = False
    label: str = ""
    at: str = ""
    place: Literal["above", "below", "left", "right"] = "right"
    reveal: bool = False


class ShapeEntry(Entry):
    rect: list[str] = Field([], min_length=4, max_length=4)
    circle: list[str] = Field([], min_length=3, max_length=3)
    ellipse: list[str] = Field([], min_length=4, max_length=4)
    arc: list[str] = Field([], min_length=6, max_length=6)
    line: list[str] = Field([], min_length=4, max_length=100)
    polygon: list[str] = Field([], min_length=6, max_length=100)
    arrow: list[str] = Field([], min_length=4, max_length=100)
    dimension: list[str] = Field([], min_length=4, max_length=4)
    label: list[str] = Field([], min_length=2, max_length=2)
    image: list[str] = Field([], min_length=4, max_length=4)
    plot: list[str] = Field([], min_length=4, max_length=4)

    file: str = ""
    text: str = ""
    align: Literal["", "left", "centre", "right"] = ""
    to: list[str] = Field([], max_length=8)
    offset: str = ""
    fill: Fill = ""
    ink: Literal[Ink, "none"] = "plain"
    dashed: bool = False
    thick: bool = False
    wavy: bool = False
    repeat: str = ""
    when: str = ""
    reveal: bool = False

    variable: str = ""
    x: AxisEntry | None = None
    y: AxisEntry | None = None
    curves: list[CurveEntry] = Field([], max_length=12)


class FigureEntry(Entry):
    alt: Text
    size: tuple[Annotated[int, Field(ge=50, le=1000)], Annotated[int, Field(ge=50, le=1000)]] = (420, 260)
    let: dict[str, str] = Field({}, max_length=50)
    draw: list[ShapeEntry] = Field(min_length=1, max_length=150)


class ProblemFile(Entry):
    format: Literal["1"]
    title: Annotated[Text, Field(max_length=200)]
    topic: Annotated[Text, Field(max_length=50)]
    difficulty: Literal["introductory", "intermediate", "advanced"] = "intermediate"
    source: str = ""
    given: dict[str, Annotated[GivenEntry, _short_for("value")]] = Field({}, max_length=60)
    symbols: dict[str, VariableEntry] = Field({}, max_length=30)
    statement: Text
    tables: list[Literal["air", "water", "oil"]] = Field([], max_length=3)
    figure: FigureEntry | None = None
    steps: dict[str, Annotated[StepEntry, _short_for("is")]] = Field({}, max_length=MAX_STEPS)
    require: list[str] = Field([], max_length=50)
    parts: list[PartEntry] = Field(min_length=1, max_length=MAX_PARTS)
    mistakes: list[MistakeEntry] = Field([], max_length=40)
    conclusion: str = ""
    checks: dict[str, str] = {}
