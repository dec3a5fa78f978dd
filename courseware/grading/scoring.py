"""Scores are never stored. `score_problem` derives them from verdicts and policy, for every page."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from courseware.accounts.models import User
from courseware.assignments.models import Item, Variant
from courseware.bank.models import ProblemVersion
from courseware.grading.history import History
from courseware.grading.models import Marking, Verdict

Verdicts = Mapping[str, Sequence[Verdict]]


@dataclass(frozen=True)
class PartScore:
    best: Verdict | None
    attempts_left: int | None  # None where there is no limit
    earned: Decimal
    possible: Decimal

    @property
    def is_settled(self) -> bool:
        return self.best == Verdict.CORRECT or self.attempts_left == 0


@dataclass(frozen=True)
class ProblemScore:
    item: Item
    parts: Mapping[str, PartScore]
    earned: Decimal
    possible: Decimal
    solution_seen: bool

    @property
    def is_started(self) -> bool:
        return self.solution_seen or any(part.best for part in self.parts.values())

    @property
    def is_finished(self) -> bool:
        return self.solution_seen or all(part.is_settled for part in self.parts.values())

    @property
    def is_all_correct(self) -> bool:
        return all(part.best == Verdict.CORRECT for part in self.parts.values())

    @property
    def is_done(self) -> bool:
        """Nothing more can be gained, though a carried answer might still be corrected."""
        return self.is_finished or (self.is_started and self.earned == self.possible > 0)


@dataclass(frozen=True)
class Total:
    problems: Sequence[ProblemScore]

    @property
    def earned(self) -> Decimal:
        return sum((problem.earned for problem in self.problems), Decimal(0))

    @property
    def possible(self) -> Decimal:
        return sum((problem.possible for problem in self.problems), Decimal(0))

    @property
    def is_started(self) -> bool:
        return any(problem.is_started for problem in self.problems)

    @property
    def done_count(self) -> int:
        return sum(problem.is_done for problem in self.problems)

    @property
    def next_problem(self) -> ProblemScore | None:
        return next((problem for problem in self.problems if not problem.is_done), None)


def score_problem(
    item: Item, weights: Mapping[str, int], verdicts: Verdicts, *, solution_seen: bool = False, practice: bool = False
) -> ProblemScore:
    """Parts share the item's points by weight, and each earns the credit of its best attempt."""
    assignment = item.assignment
    percent = {Verdict.CORRECT: 100, Verdict.CARRIED: assignment.carried_credit, Verdict.INCORRECT: 0, None: 0}
    limit = None if practice else assignment.attempts_per_part
    points = Decimal(0) if practice else item.points
    whole = 100 * sum(weights.values())
    parts = {}
    gained = 0
    for name, weight in weights.items():
        attempts = verdicts.get(name, ())
        best = max(attempts, key=lambda verdict: verdict.rank, default=None)
        gained += weight * percent[best]
        parts[name] = PartScore(
            best=best,
            attempts_left=None if limit is None else max(0, limit - len(attempts)),
            earned=points * weight * percent[best] / whole,
            possible=points * weight * 100 / whole,
        )
    # Divided once, so that three thirds of 10 points are exactly 10.
    return ProblemScore(item, parts, points * gained / whole, points, solution_seen)


def score_variant(variant: Variant, history: History) -> ProblemScore:
    return score_problem(
        variant.item,
        variant.version.weights,
        {part: [attempt.verdict for attempt in attempts] for part, attempts in history.items()},
        solution_seen=variant.solution_seen_at is not None,
        practice=variant.is_practice,
    )


class ScoreSheet:
    """Graded work on some items, by one person or by everybody, read in at most three queries."""

    def __init__(self, items: Sequence[Item], student: User | None = None) -> None:
        variants = Variant.objects.filter(item__in=items, is_practice=False)
        if student:
            variants = variants.filter(student=student)
        self._unopened = {item.pk: score_problem(item, item.version.weights, {}) for item in items}

        markings = Marking.objects.filter(submission__variant__in=variants).order_by("id")
        rows = markings.values_list("submission_id", "submission__variant_id", "submission__part", "verdict")
        newest = {submission: (variant_id, part, verdict) for submission, variant_id, part, verdict in rows}
        verdicts: dict[int, dict[str, list[Verdict]]] = defaultdict(lambda: defaultdict(list))
        for variant_id, part, verdict in newest.values():
            verdicts[variant_id][part].append(Verdict(verdict))

        opened = list(variants.values_list("id", "student_id", "item_id", "version_id", "solution_seen_at"))
        versions = ProblemVersion.objects.filter(pk__in={row[3] for row in opened}).only("part_weights")
        weights = {version.pk: version.weights for version in versions}
        self._scores = {
            (student_id, item_id): score_problem(
                self._unopened[item_id].item, weights[version_id], verdicts[pk], solution_seen=seen_at is not None
            )
            for pk, student_id, item_id, version_id, seen_at in opened
        }

    def problem(self, student: User, item: Item) -> ProblemScore:
        return self._scores.get((student.pk, item.pk)) or self._unopened[item.pk]

    def total(self, student: User, items: Iterable[Item]) -> Total:
        return Total([self.problem(student, item) for item in items])
