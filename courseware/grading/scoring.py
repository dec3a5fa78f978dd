"""Scores are never stored. `score_problem` derives them from attempts, policy and overrides, for every page."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property
from typing import NamedTuple

from courseware.assignments.models import Assignment, Item
from courseware.assignments.schedule import Schedule
from courseware.grading.models import Override, Verdict

ZERO = Decimal(0)
# Credit is three percentages multiplied (verdict, costs, lateness), kept whole so that nothing is rounded.
_FULL = 100**3


def rounded(points: Decimal) -> Decimal:
    return points.quantize(Decimal("0.01"), ROUND_HALF_UP)


class Marked(NamedTuple):
    """All that a score needs to know of an attempt."""

    verdict: Verdict
    at: datetime
    after_hint: bool = False


@dataclass(frozen=True)
class PartScore:
    best: Verdict | None
    """The best verdict; where verdicts are held back, the last."""
    attempts_left: int | None  # None where there is no limit
    earned: Decimal
    possible: Decimal
    lost_to_costs: Decimal
    """To hints and retries."""
    lost_to_lateness: Decimal
    is_settled: bool
    """No further answer is taken. It never tells a verdict that is held back."""


def _credit(attempts: Sequence[Marked], schedule: Schedule) -> tuple[int, int, int]:
    """A part's credit out of _FULL: by verdict alone, after costs, and after lateness too."""
    assignment, late_from = schedule.assignment, schedule.late_from
    last_counts = assignment.holds_verdicts
    by_verdict = overall = on_time = 0
    for retries, (verdict, at, after_hint) in enumerate(attempts):
        percent = 100 if verdict is Verdict.CORRECT else assignment.carried_credit if verdict is Verdict.CARRIED else 0
        cost = assignment.hint_cost * after_hint + (0 if last_counts else assignment.retry_cost * retries)
        credit = percent * max(0, 100 - cost) if assignment.counts else percent * 100
        by_verdict = percent if last_counts else max(by_verdict, percent)
        overall = credit if last_counts else max(overall, credit)
        if late_from is None or at < late_from:
            on_time = overall
    # Only what is newly gained is scaled, so late work never lowers a score.
    return (
        by_verdict * 100**2,
        max(overall, on_time) * 100,
        on_time * 100 + max(0, overall - on_time) * assignment.late_credit,
    )


@dataclass(frozen=True)
class ProblemScore:
    item: Item
    schedule: Schedule
    weights: Mapping[str, int]
    attempts: Mapping[str, Sequence[Marked]]
    marked: Decimal
    """What the answers alone earn."""
    solution_seen: bool
    practice: bool
    kept: Decimal
    """The least that it can be, after a regrade that forbade decreases."""
    override: Override | None

    @property
    def is_excused(self) -> bool:
        return self.override is not None and self.override.excused

    @property
    def earned(self) -> Decimal:
        if self.override:
            return ZERO if self.override.excused else self.override.points or ZERO
        return max(self.marked, self.kept)

    @property
    def possible(self) -> Decimal:
        return ZERO if self.practice or self.is_excused else self.item.points

    @cached_property
    def parts(self) -> dict[str, PartScore]:
        assignment = self.schedule.assignment
        unlimited = self.practice or assignment.holds_verdicts or not assignment.counts
        limit = None if unlimited else assignment.attempts_per_part
        last_counts = assignment.holds_verdicts and not self.practice
        points, whole, parts = ZERO if self.practice else self.item.points, _FULL * sum(self.weights.values()), {}
        for name, weight in self.weights.items():
            attempts = self.attempts.get(name, ())
            verdicts = [attempt.verdict for attempt in (attempts[-1:] if last_counts else attempts)]
            best = max(verdicts, key=lambda verdict: verdict.rank, default=None)
            left = None if limit is None else max(0, limit - len(attempts))
            shares = (*_credit(attempts, self.schedule), _FULL)
            by_verdict, after_costs, earned, possible = (points * weight * credit / whole for credit in shares)
            settled = not last_counts and (best == Verdict.CORRECT or left == 0)
            lost_to_costs = max(ZERO, by_verdict - after_costs)
            parts[name] = PartScore(best, left, earned, possible, lost_to_costs, after_costs - earned, settled)
        return parts

    @property
    def is_started(self) -> bool:
        return self.solution_seen or any(self.attempts.values())

    @property
    def is_finished(self) -> bool:
        return self.solution_seen or all(part.is_settled for part in self.parts.values())

    @property
    def is_all_correct(self) -> bool:
        return all(part.best == Verdict.CORRECT for part in self.parts.values())

    @property
    def is_done(self) -> bool:
        """Nothing more can be gained, though a carried answer might still be corrected."""
        if self.schedule.assignment.holds_verdicts:
            return self.is_excused or all(self.attempts.get(name) for name in self.weights)
        return self.is_excused or self.is_finished or (self.is_started and self.earned >= self.possible > 0)


def score_problem(
    item: Item,
    schedule: Schedule,
    weights: Mapping[str, int],
    attempts: Mapping[str, Sequence[Marked]],
    *,
    solution_seen: bool = False,
    practice: bool = False,
    kept_share: Decimal = ZERO,
    override: Override | None = None,
) -> ProblemScore:
    """Parts share the item's points by weight. Each earns the credit of its best attempt; they come oldest first."""
    gained = sum(weights[name] * _credit(made, schedule)[2] for name, made in attempts.items() if name in weights)
    # Divided once, so that three thirds of 10 points are exactly 10.
    marked = item.points * gained / (_FULL * sum(weights.values())) if gained and not practice else ZERO
    kept = round(item.points * kept_share, 8) if kept_share else ZERO
    return ProblemScore(item, schedule, weights, attempts, marked, solution_seen, practice, kept, override)


@dataclass(frozen=True)
class AssignmentScore:
    schedule: Schedule
    problems: Sequence[ProblemScore]
    override: Override | None

    @property
    def assignment(self) -> Assignment:
        return self.schedule.assignment

    @property
    def is_excused(self) -> bool:
        if self.override:
            return self.override.excused
        return bool(self.problems) and all(problem.is_excused for problem in self.problems)

    @cached_property
    def earned(self) -> Decimal:
        """Rounded here and nowhere else, so that pages, exports and an LMS all add up the same numbers."""
        if self.override:
            return ZERO if self.override.excused else self.override.points or ZERO
        return rounded(sum((problem.earned for problem in self.problems), ZERO))

    @cached_property
    def possible(self) -> Decimal:
        return ZERO if self.is_excused else sum((problem.possible for problem in self.problems), ZERO)

    @property
    def is_started(self) -> bool:
        return self.schedule.sitting is not None or any(problem.is_started for problem in self.problems)

    @property
    def done_count(self) -> int:
        return sum(problem.is_done for problem in self.problems)

    @property
    def next_problem(self) -> ProblemScore | None:
        return next((problem for problem in self.problems if not problem.is_done), None)


@dataclass(frozen=True)
class CourseScore:
    """Practice is listed, but not added in."""

    assignments: Sequence[AssignmentScore]

    @cached_property
    def earned(self) -> Decimal:
        return sum((each.earned for each in self.assignments if each.assignment.counts), ZERO)

    @cached_property
    def possible(self) -> Decimal:
        return sum((each.possible for each in self.assignments if each.assignment.counts), ZERO)
