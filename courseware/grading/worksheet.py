"""A variant as its owner sees it. Nothing here holds a key."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.utils import timezone

from courseware.assignments.actions import restore
from courseware.assignments.models import Variant
from courseware.courses.models import Enrolment
from courseware.grading.exams import collect_if_ended
from courseware.grading.history import Attempt, load_history
from courseware.grading.models import Verdict
from courseware.grading.release import Standing, concealed_history, concealed_problem, load_standing
from courseware.grading.score_sheet import score_variant
from courseware.grading.scoring import Marked, PartScore, ProblemScore
from courseware.grading.submitting import Outcome
from solver.marking import Reading, read_answer
from solver.problem import Question, QuestionPart, render_question
from solver.problem import Variant as SolvedVariant


@dataclass(frozen=True)
class WorksheetPart:
    question: QuestionPart
    score: PartScore
    attempts: list[Attempt]
    draft: str
    is_open: bool
    solved: SolvedVariant
    decimal_mark: str
    outcome: Outcome | None  # of the answer just sent to this part
    last_counts: bool
    hint_is_priced: bool
    """The hint is not sent until the student accepts its cost."""
    used_hint: bool
    worth: Decimal | None
    """What the part would have earned after a right answer now, if that is less than all of its points."""

    @property
    def correct_attempt(self) -> Attempt | None:
        counted = self.attempts[-1:] if self.last_counts else self.attempts
        return next((attempt for attempt in counted if attempt.verdict == Verdict.CORRECT), None)

    @property
    def shown_attempt(self) -> Attempt | None:
        return self.correct_attempt or (self.attempts[-1] if self.attempts else None)

    @property
    def keeps_earlier_credit(self) -> bool:
        shown = self.shown_attempt
        return shown is not None and shown.verdict != self.score.best and self.score.earned > 0

    @property
    def text(self) -> str:
        if self.correct_attempt and not self.is_open:
            return self.correct_attempt.submission.text
        return self.draft

    @property
    def chosen_keys(self) -> list[str]:
        return self.text.split(",")

    @cached_property
    def reading(self) -> Reading | None:
        """How the box is read, unless the verdict below it already says."""
        shown = self.shown_attempt
        if not self.is_open or self.outcome or (shown and shown.submission.text == self.text):
            return None
        return preview(self.solved, self.question.name, self.text, self.decimal_mark)


@dataclass(frozen=True)
class Worksheet:
    variant: Variant
    question: Question
    parts: list[WorksheetPart]
    score: ProblemScore
    standing: Standing
    is_held: bool
    """The verdicts and scores here are concealed, and mean nothing."""


def preview(solved: SolvedVariant, part: str, text: str, decimal_mark: str) -> Reading | None:
    is_choice = any(each.name == part and each.kind == "choice" for each in solved.problem.parts)
    if is_choice or not text.strip():
        return None
    return read_answer(solved, part, text, decimal=decimal_mark)


def load_worksheet(enrolment: Enrolment, variant: Variant, outcomes: dict[str, Outcome]) -> Worksheet:
    solved = restore(variant)
    question = render_question(solved)
    collect_if_ended(enrolment.user, variant.item.assignment)
    history = load_history(variant)
    score = score_variant(variant, history)
    standing = load_standing(enrolment, variant.item) if variant.is_practice else Standing(enrolment, score)
    held = standing.verdicts_are_held and not variant.is_practice
    if held:
        history, score = concealed_history(history), concealed_problem(score)
    is_open = standing.may_practise if variant.is_practice else standing.takes_graded_answers
    last_counts = standing.assignment.holds_verdicts and not variant.is_practice
    drafts = dict(variant.drafts.values_list("part", "text"))
    hinted = set(variant.hint_uses.values_list("part", flat=True))
    parts = [
        WorksheetPart(
            question=part,
            score=score.parts[part.name],
            attempts=history[part.name],
            draft=drafts.get(part.name, ""),
            is_open=is_open and not score.parts[part.name].is_settled,
            solved=solved,
            decimal_mark=enrolment.course.decimal_mark,
            outcome=outcomes.get(part.name),
            last_counts=last_counts,
            hint_is_priced=part.name not in hinted and standing.hint_has_a_cost(part.name),
            used_hint=part.name in hinted,
            worth=_worth(score, part.name, after_hint=part.name in hinted),
        )
        for part in question.parts
    ]
    return Worksheet(variant, question, parts, score, standing, held)


def _worth(score: ProblemScore, part: str, *, after_hint: bool) -> Decimal | None:
    # What a late answer adds depends on what the earlier one earned, which may be held back.
    if score.schedule.assignment.holds_verdicts and score.schedule.is_late:
        return None
    worth = score.earned_with(part, Marked(Verdict.CORRECT, timezone.now(), after_hint))
    return worth if worth < score.parts[part].possible else None
