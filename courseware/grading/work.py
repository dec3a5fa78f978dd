"""One variant's answers, with all that marking and scoring them needs."""

from decimal import Decimal
from functools import cached_property

from django.db.models import QuerySet, Subquery

from courseware.assignments.actions import restore
from courseware.assignments.models import Variant
from courseware.assignments.schedule import Schedule, load_schedule
from courseware.grading.history import load_history
from courseware.grading.models import HintUse, KeptScore, Override, Regrade
from courseware.grading.score_sheet import marked_attempts
from courseware.grading.scoring import ZERO, ProblemScore, score_problem
from courseware.prepared import prepared
from solver.problem import Variant as SolvedVariant


class Work:
    """Each thing is read once, so make a new one after waiting for a lock."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self.history = load_history(variant)

    @cached_property
    def solved(self) -> SolvedVariant:
        return restore(self.variant)

    @cached_property
    def schedule(self) -> Schedule:
        return load_schedule(self.variant.student, self.variant.item.assignment)

    @cached_property
    def hinted(self) -> set[str]:
        """The parts whose hints were opened at a cost."""
        return {part for (part,) in _hinted_parts(self.variant.pk)}

    @cached_property
    def _override(self) -> Override | None:
        found = [] if self.variant.is_practice else _newest_override(self.variant.student_id, self.variant.item_id)
        return next((each for each in found if each.is_in_force), None)

    @cached_property
    def _kept_share(self) -> Decimal:
        found = [] if self.variant.is_practice else _kept_share(self.variant.student_id, self.variant.item_id)
        return found[0][0] if found else ZERO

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
def _hinted_parts(variant_id: int) -> QuerySet[HintUse, tuple[str]]:
    return HintUse.objects.filter(variant=variant_id).values_list("part")


@prepared
def _newest_override(student_id: int, item_id: int) -> QuerySet[Override]:
    return Override.objects.filter(student=student_id, item=item_id).order_by("-id")[:1]


@prepared
def _kept_share(student_id: int, item_id: int) -> QuerySet[KeptScore, tuple[Decimal]]:
    newest = Regrade.objects.filter(item=item_id).order_by("-id").values("id")[:1]
    return KeptScore.objects.filter(regrade=Subquery(newest), student=student_id).values_list("share")
