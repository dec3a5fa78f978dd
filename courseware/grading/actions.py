"""Everything that writes a student's work."""

import re

from django.db import transaction
from django.utils import timezone

from courseware.assignments.actions import deal_graded_variant, restore
from courseware.assignments.models import Item, Variant
from courseware.assignments.schedule import Schedule, load_schedule
from courseware.bank.loading import load_version
from courseware.courses.models import Enrolment
from courseware.grading.history import History, load_history
from courseware.grading.models import Draft, HintUse, Submission, Verdict
from courseware.grading.release import Standing, load_standing
from courseware.grading.score_sheet import score_variant
from courseware.grading.submitting import REPLACEMENT, Outcome, Result, lock_variant, record_answer
from solver.marking import MAX_ANSWER_LENGTH

# Longer than any readable answer, so that a cut draft is still told that it is too long.
MAX_DRAFT_LENGTH = 4 * MAX_ANSWER_LENGTH
# PostgreSQL cannot store NUL, and no database can store half of a surrogate pair.
UNSTORABLE = re.compile("[\x00\ud800-\udfff]")

NO_PRACTICE = "Practice on this problem is not open at the moment."
EXAM_OVER = "The exam has ended, so this does not count. What you had saved by then was submitted for you."


def save_draft(variant: Variant, part: str, typed: str) -> str | None:
    """Keep what is in an answer box, and return it as kept. An ended exam keeps what was there at its end."""
    text = UNSTORABLE.sub(REPLACEMENT, typed[:MAX_DRAFT_LENGTH])
    assignment = variant.item.assignment
    if variant.is_practice or not assignment.is_exam:
        _store_draft(Draft(variant=variant, part=part, text=text))
        return text
    with transaction.atomic():
        lock_variant(variant)
        # Timed before the check, so that a draft that passes it is in time.
        draft = Draft(variant=variant, part=part, text=text, saved_at=timezone.now())
        if load_schedule(variant.student, assignment).has_closed:
            return None
        _store_draft(draft)
    return text


def _store_draft(draft: Draft) -> None:
    Draft.objects.bulk_create(
        [draft], update_conflicts=True, unique_fields=["variant", "part"], update_fields=["text", "saved_at"]
    )


def submit_answer(enrolment: Enrolment, variant: Variant, part: str, typed: str) -> Outcome:
    # Kept first, so that the text survives whatever becomes of the answer.
    text = save_draft(variant, part, typed)
    if text is None:
        return Outcome(Result.REFUSED, EXAM_OVER)
    # Loading a problem is slow the first time, so it happens before the lock is taken.
    load_version(variant.version)
    with transaction.atomic():
        lock_variant(variant)
        history = load_history(variant)
        # Timed before the check, so that an answer that passes it is in time.
        submission = Submission(
            variant=variant,
            part=part,
            text=text,
            decimal_mark=enrolment.course.decimal_mark,
            submitted_at=timezone.now(),
            after_hint=variant.hint_uses.filter(part=part).exists(),
        )
        return _refusal(enrolment, variant, part, history) or record_answer(restore(variant), history, submission)


@transaction.atomic
def open_hint(enrolment: Enrolment, variant: Variant, part: str) -> None:
    """Accept a hint's cost. Nothing is recorded where it is free."""
    lock_variant(variant)
    standing = Standing(enrolment, score_variant(variant, load_history(variant)))
    if not variant.is_practice and standing.hint_has_a_cost(part):
        HintUse.objects.get_or_create(variant=variant, part=part, defaults={"opened_at": timezone.now()})


def open_solution(enrolment: Enrolment, item: Item, *, finish_early: bool = False) -> bool:
    """Whether the item's solutions may be shown. Unless they are free to read, showing one ends graded answers."""
    graded = deal_graded_variant(enrolment.user, item)
    with transaction.atomic():
        lock_variant(graded)
        standing = Standing(enrolment, score_variant(graded, load_history(graded)))
        gives_up = finish_early and standing.may_finish_early
        if not (standing.solution_is_released or gives_up):
            return False
        has_stakes = item.assignment.counts and not standing.solution_is_free
        if (gives_up or has_stakes) and graded.solution_seen_at is None:
            graded.solution_seen_at = timezone.now()
            graded.save(update_fields=["solution_seen_at"])
    return True


def _refusal(enrolment: Enrolment, variant: Variant, part: str, history: History) -> Outcome | None:
    whole = score_variant(variant, history)
    score = whole.parts[part]
    if score.is_settled and score.best == Verdict.CORRECT:
        return Outcome(Result.ALREADY_CORRECT)
    if variant.is_practice:
        if not load_standing(enrolment, variant.item).may_practise:
            return Outcome(Result.REFUSED, NO_PRACTICE)
    elif whole.schedule.has_closed:
        return Outcome(Result.REFUSED, _too_late(whole.schedule))
    elif variant.solution_seen_at:
        return Outcome(Result.REFUSED, "You have seen the solution, so this problem takes no more graded answers.")
    elif score.attempts_left == 0:
        return Outcome(Result.REFUSED, "You have used all your attempts at this part.")
    return None


def _too_late(schedule: Schedule) -> str:
    if schedule.assignment.is_exam:
        return EXAM_OVER
    passed = "The time for late work" if schedule.late_until else "The due date"
    return f"{passed} has passed, so this answer does not count. Your text is kept."
