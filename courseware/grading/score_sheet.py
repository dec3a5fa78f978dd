"""Read what scores are derived from, in a number of queries that does not depend on the size of the class."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import pairwise

from django.db import connection
from django.db.models import Case, Max, QuerySet, TextField, When
from django.db.models.functions import Cast

from courseware.accounts.models import User
from courseware.assignments.access import items_of
from courseware.assignments.models import Assignment, Item, Variant
from courseware.assignments.schedule import Schedules
from courseware.bank.models import ProblemVersion
from courseware.grading.history import Attempt, History
from courseware.grading.models import KeptScore, Marking, Override, Regrade, Verdict
from courseware.grading.scoring import ZERO, AssignmentScore, CourseScore, Marked, ProblemScore, score_problem

_VERDICTS = {verdict.value: verdict for verdict in Verdict}
_Attempts = Mapping[str, Sequence[Marked]]


class ScoreSheet:
    """Graded work on some authorised assignments, by one person, by everybody, or by the user ids `among`."""

    def __init__(
        self, assignments: Iterable[Assignment], student: User | None = None, *, among: Collection[int] | None = None
    ) -> None:
        self.assignments = list(assignments)
        self.schedules = Schedules(self.assignments, student)
        self.items: dict[int, list[Item]] = {assignment.pk: [] for assignment in self.assignments}
        items = items_of(self.assignments)
        for item in items:
            self.items[item.assignment_id].append(item)
        own = {"student": student} if student else {}
        variants = Variant.objects.filter(item__in=items, is_practice=False, **own)
        if among is not None:
            variants = variants.filter(student__in=among)
        opened = variants.values_list("student_id", "item_id", "id", "version_id", "solution_seen_at")
        self._opened = {(row[0], row[1]): row[2:] for row in opened}
        self._weights = {item.version_id: item.version.weights for item in items}
        others = {row[1] for row in self._opened.values()} - set(self._weights)
        self._weights |= {each.pk: each.weights for each in ProblemVersion.objects.filter(pk__in=others)}
        self._attempts = _read_attempts(Marking.objects.filter(submission__variant__in=variants))
        overrides = Override.objects.filter(assignment__in=self.assignments, **own).select_related("author")
        newest = {(each.student_id, each.assignment_id, each.item_id): each for each in overrides}
        self._overrides = {key: each for key, each in newest.items() if each.is_in_force}
        self._kept = read_kept_shares(items, own)

    def problem(self, student: User, item: Item) -> ProblemScore:
        key = (student.pk, item.pk)
        variant_id, version_id, seen_at = self._opened.get(key) or (0, item.version_id, None)
        return score_problem(
            item,
            self.schedules.of(student.pk, item.assignment),
            self._weights.get(version_id) or item.version.weights,
            self._attempts.get(variant_id, {}),
            solution_seen=seen_at is not None,
            kept_share=self._kept.get(key, ZERO),
            override=self._overrides.get((student.pk, item.assignment_id, item.pk)),
        )

    def assignment(self, student: User, assignment: Assignment) -> AssignmentScore:
        problems = [self.problem(student, item) for item in self.items[assignment.pk]]
        override = self._overrides.get((student.pk, assignment.pk, None))
        return AssignmentScore(self.schedules.of(student.pk, assignment), problems, override)

    def course(self, student: User) -> CourseScore:
        return CourseScore([self.assignment(student, assignment) for assignment in self.assignments])


def _read_attempts(markings: QuerySet[Marking]) -> Mapping[int, _Attempts]:
    """By variant and part, oldest first, each with the marking that holds."""
    fields = (f"submission__{field}" for field in ("variant_id", "part", "after_hint"))
    # Times come as text, because Django's conversion of them takes longer than all the rest. SQLite's are in UTC.
    lifted_at = Case(When(reason=Marking.Reason.LIFTED, then="marked_at"))
    times = (Cast(moment, TextField()) for moment in ("submission__submitted_at", lifted_at))
    moment, zone = datetime.fromisoformat, "" if connection.features.supports_timezones else "+00:00"
    rows = markings.order_by("submission_id", "id").values_list("submission_id", "verdict", *fields, *times)
    attempts: dict[int, dict[str, list[Marked]]] = defaultdict(dict)
    previous = None
    for submission_id, verdict, variant_id, part, after_hint, at, changed_at in rows:
        made = attempts[variant_id].setdefault(part, [])
        before = made.pop() if submission_id == previous else None
        earlier = (*before.earlier, (before.verdict, moment(changed_at + zone))) if before and changed_at else ()
        made.append(Marked(_VERDICTS[verdict], moment(at + zone), after_hint, earlier))
        previous = submission_id
    return attempts


def read_kept_shares(items: Sequence[Item], own: Mapping[str, User]) -> dict[tuple[int, int], Decimal]:
    newest = Regrade.objects.filter(item__in=items).order_by().values("item").annotate(last=Max("id")).values("last")
    kept = KeptScore.objects.filter(regrade__in=newest, **own).values_list("student_id", "regrade__item_id", "share")
    return {(student_id, item_id): share for student_id, item_id, share in kept}


def marked_attempts(history: History) -> _Attempts:
    return {part: [_marked(attempt) for attempt in attempts] for part, attempts in history.items()}


def _marked(attempt: Attempt) -> Marked:
    earlier = tuple((Verdict(old.verdict), new.marked_at) for old, new in pairwise(attempt.markings))
    return Marked(attempt.verdict, attempt.submission.submitted_at, attempt.submission.after_hint, earlier)
