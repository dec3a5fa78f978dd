"""One variant's answers, with all that marking and scoring them needs."""

from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from courseware.assignments.actions import restore
from courseware.assignments.models import Extension, Variant
from courseware.assignments.schedule import Schedule, load_schedule
from courseware.grading.history import load_history
from courseware.grading.models import HintUse, KeptScore, Override
from courseware.grading.score_sheet import marked_attempts, read_kept_shares
from courseware.grading.scoring import ZERO, ProblemScore, score_problem
from courseware.prepared import prepared
from solver.problem import Variant as SolvedVariant


class _Rarities(NamedTuple):
    """Most work has none of these, and one query finds that out."""

    extension: bool
    hints: bool
    overrides: bool
    kept_scores: bool


class Work:
    """Each thing is read once, so make a new one after waiting for a lock."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.history = load_history(variant)

    @cached_property
    def solved(self) -> SolvedVariant:
        return restore(self.variant)

    @cached_property
    def _has(self) -> _Rarities:
        return _Rarities(*_rarities(self.variant.pk)[0])

    @cached_property
    def schedule(self) -> Schedule:
        assignment = self.variant.item.assignment
        if self._has.extension or assignment.is_exam:
            return load_schedule(self.variant.student, assignment)
        return Schedule(assignment)

    @cached_property
    def hinted(self) -> set[str]:
        """The parts whose hints were opened at a cost."""
        return set(self.variant.hint_uses.values_list("part", flat=True)) if self._has.hints else set()

    @cached_property
    def _override(self) -> Override | None:
        if self.variant.is_practice or not self._has.overrides:
            return None
        newest = Override.objects.filter(student=self.variant.student_id, item=self.variant.item_id).last()
        return newest if newest and newest.is_in_force else None

    @cached_property
    def _kept_share(self) -> Decimal:
        if self.variant.is_practice or not self._has.kept_scores:
            return ZERO
        student, item = self.variant.student, self.variant.item
        return read_kept_shares([item], {"student": student}).get((student.pk, item.pk), ZERO)

    def score(self) -> ProblemScore:
        return score_problem(
            self.variant.item,
            self.schedule,
            self.variant.version.weights,
            marked_attempts(self.history),
            solution_seen=self.variant.solution_seen_at is not None,
            practice=self.variant.is_practice,
            kept_share=self._kept_share,
            override=self._override,
        )


@prepared
def _rarities(variant_id: int) -> QuerySet[Variant, tuple[Any, ...]]:
    student, item = OuterRef("student"), OuterRef("item")
    return Variant.ever_dealt.filter(pk=variant_id).values_list(
        Exists(Extension.objects.filter(student=student, assignment=OuterRef("item__assignment"))),
        Exists(HintUse.objects.filter(variant=variant_id)),
        Exists(Override.objects.filter(student=student, item=item)),
        Exists(KeptScore.objects.filter(student=student, regrade__item=item)),
    )
