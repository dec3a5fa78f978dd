"""A corrected problem file, checked and made into a version that is not yet stored."""

import math
from collections.abc import Mapping
from decimal import Decimal
from difflib import unified_diff
from hashlib import sha256

from django.db.models import QuerySet
from ruamel.yaml import YAML

from courseware.assignments.models import Item
from courseware.bank.catalogue import versions_for
from courseware.bank.loading import load_text
from courseware.bank.models import ProblemVersion
from solver.fairness.check import CHECK_TOLERANCE
from solver.problem import (
    Problem,
    ProblemError,
    VariantError,
    draw_variant,
    reference_variant,
    render_question,
    render_solution,
)
from solver.problem.errors import Fault
from solver.problem.loading.yaml_source import Source

TRIAL_VARIANTS = 10


def plain_lines(text: str) -> str:
    """Browsers send every line break as two characters, and may drop those at the ends."""
    return text.removeprefix("\ufeff").replace("\r\n", "\n").rstrip("\n") + "\n"


def usable_versions(item: Item) -> QuerySet[ProblemVersion]:
    return versions_for(item.assignment.course).filter(problem=item.version.problem_id).select_related("problem")


def version_with(item: Item, text: str) -> ProblemVersion:
    """The version that has this text, or else a new one of the course's own, unsaved. Faults raise ProblemError."""
    problem = load_text(item.version.problem.name, text)
    _try_variants(problem, text)
    known = (version for version in usable_versions(item) if plain_lines(version.text) == text)
    return next(known, None) or ProblemVersion(
        problem=item.version.problem,
        course=item.assignment.course,
        text=text,
        content_hash=sha256(text.encode()).hexdigest(),
        title=problem.title[:200],
        part_weights=[[part.name, part.weight] for part in problem.parts],
    )


def _try_variants(problem: Problem, text: str) -> None:
    for seed in range(TRIAL_VARIANTS):
        try:
            variant = draw_variant(problem, seed)
            render_question(variant)
            render_solution(variant)
        except VariantError as error:
            source = Source(problem.name).read(text)
            places = (("steps", error.name), ("given", error.name), ("parts",) if error.name else ("require",))
            line = next((source.lines[place] for place in places if place in source.lines), 1)
            raise ProblemError(problem.name, [Fault(line, f"A variant cannot be drawn: {error}.")]) from None


def broken_checks(problem: Problem) -> list[str]:
    """The file's known results that its steps do not give. Either may be the wrong one, so this only warns."""
    try:
        values = reference_variant(problem).values
    except VariantError:
        return list(problem.checks)
    return [
        name
        for name, known in problem.checks.items()
        if not math.isclose(values[name], known, rel_tol=CHECK_TOLERANCE, abs_tol=1e-12 * (not known))
    ]


def with_tolerances(text: str, percentages: Mapping[str, Decimal]) -> str:
    """The text of a sound file with these parts' tolerances set, and every other character as it was."""
    parts = next(value for key, value in YAML(typ="safe", pure=True).compose(text).value if key.value == "parts")
    # From the end, so that an edit does not move the places still to be edited.
    for part in reversed(parts.value):
        entries = {key.value: (key, value) for key, value in part.value}
        if "answer" not in entries or entries["answer"][1].value not in percentages:
            continue
        key, name = entries["answer"]
        tolerance = f"{percentages[name.value].normalize():f} %"
        if "tolerance" in entries:
            old = entries["tolerance"][1]
            start, end, written = old.start_mark.index, old.end_mark.index, tolerance
        else:
            separator = ", " if part.flow_style else "\n" + " " * key.start_mark.column
            start, end, written = name.end_mark.index, name.end_mark.index, f"{separator}tolerance: {tolerance}"
        text = text[:start] + written + text[end:]
    return text


def changed_lines(old: str, new: str) -> list[tuple[str, str]]:
    """Each line of the difference, after its mark: +, -, a space, or @ between two places."""
    lines = list(unified_diff(old.splitlines(), new.splitlines(), n=1, lineterm=""))[3:]
    return [(line[0], line[1:]) for line in lines]
