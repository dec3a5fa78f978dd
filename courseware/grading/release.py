"""What a person may do with a problem now: answer it, read its solution, practise it.

A practice variant shares its method, formulas and choices with the graded one. So its solution follows the
graded problem's rule, and its free verdicts wait until no graded answer to that problem can still be given.
"""

from dataclasses import dataclass
from functools import cached_property

from django.utils import timezone

from courseware.assignments.models import Assignment, Item, SolutionsShown
from courseware.courses.access import own_enrolments
from courseware.courses.models import Enrolment, Role
from courseware.grading.score_sheet import ScoreSheet
from courseware.grading.scoring import ProblemScore


@dataclass(frozen=True)
class Standing:
    enrolment: Enrolment
    graded: ProblemScore

    @property
    def assignment(self) -> Assignment:
        return self.graded.item.assignment

    @property
    def takes_graded_answers(self) -> bool:
        return not (self.graded.schedule.has_closed or self.graded.is_finished)

    @property
    def solution_is_free(self) -> bool:
        """The solution may be read at any time, at no cost."""
        return self.enrolment.teaches or self.assignment.solutions_shown == SolutionsShown.ALWAYS

    @property
    def solution_is_released(self) -> bool:
        if self.solution_is_free:
            return True
        if self.assignment.solutions_shown == SolutionsShown.FINISHED:
            return not self.takes_graded_answers
        if self.assignment.solutions_shown == SolutionsShown.AFTER_DUE:
            return self.graded.schedule.has_closed or self.graded.solution_seen
        return False

    @property
    def may_finish_early(self) -> bool:
        """The student may give up their remaining attempts for the solution."""
        return self.assignment.solutions_shown == SolutionsShown.FINISHED and not self.solution_is_released

    @cached_property
    def may_practise(self) -> bool:
        if self.enrolment.teaches:
            return True
        if not self.assignment.allow_practice:
            return False
        return (self.solution_is_free or not self.takes_graded_answers) and not self._is_open_elsewhere()

    def _is_open_elsewhere(self) -> bool:
        """Whether another assignment still takes this student's graded answers to the same problem."""
        student, item = self.enrolment.user, self.graded.item
        others = list(
            Item.objects.filter(
                version__problem=item.version.problem_id,
                assignment__course__in=own_enrolments(student).filter(role=Role.STUDENT).values("course"),
                assignment__opens_at__lte=timezone.now(),
            )
            .exclude(pk=item.pk)
            .exclude(assignment__solutions_shown=SolutionsShown.ALWAYS)
            .select_related("assignment", "version")
        )
        sheet = ScoreSheet({other.assignment for other in others}, student)
        scores = (sheet.problem(student, other) for other in others)
        return any(not (score.is_finished or score.schedule.has_closed) for score in scores)


def load_standing(enrolment: Enrolment, item: Item) -> Standing:
    return Standing(enrolment, ScoreSheet([item.assignment], enrolment.user).problem(enrolment.user, item))
