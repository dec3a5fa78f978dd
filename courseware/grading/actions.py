"""Everything that writes a student's work."""

import re
from dataclasses import dataclass
from enum import StrEnum

from django.db import transaction
from django.utils import timezone

from courseware.assignments.actions import deal_graded_variant, restore
from courseware.assignments.models import Item, Variant
from courseware.courses.models import Enrolment
from courseware.grading.history import Attempt, History, load_history
from courseware.grading.models import Draft, Marking, Submission, Verdict
from courseware.grading.release import Standing, load_standing
from courseware.grading.score_sheet import score_variant
from solver import marking as solver
from solver.problem import Variant as SolvedVariant

# Longer than any readable answer, so that a cut draft is still told that it is too long.
MAX_DRAFT_LENGTH = 4 * solver.MAX_ANSWER_LENGTH
# PostgreSQL cannot store NUL, and no database can store half of a surrogate pair.
UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
REPLACEMENT = "\N{REPLACEMENT CHARACTER}"

NO_PRACTICE = "Practice on this problem is not open at the moment."


class Result(StrEnum):
    MARKED = "marked"
    UNREADABLE = "unreadable"
    REPEATED = "repeated"
    ALREADY_CORRECT = "already-correct"
    REFUSED = "refused"


@dataclass(frozen=True)
class Outcome:
    """What became of an answer. Only MARKED spends an attempt."""

    result: Result
    message: str = ""
    lifted_parts: tuple[str, ...] = ()


def save_draft(variant: Variant, part: str, typed: str) -> str:
    """Keep what is in an answer box, and return it as kept."""
    text = UNSTORABLE.sub(REPLACEMENT, typed[:MAX_DRAFT_LENGTH])
    Draft.objects.bulk_create(
        [Draft(variant=variant, part=part, text=text)],
        update_conflicts=True,
        unique_fields=["variant", "part"],
        update_fields=["text", "saved_at"],
    )
    return text


def submit_answer(enrolment: Enrolment, variant: Variant, part: str, typed: str) -> Outcome:
    # Kept first, so that the text survives whatever becomes of the answer.
    text = save_draft(variant, part, typed)
    # Loading a problem is slow the first time, so it happens before the lock is taken.
    solved = restore(variant)
    with transaction.atomic():
        _lock(variant)
        history = load_history(variant)
        if refusal := _refusal(enrolment, variant, part, history):
            return refusal
        if REPLACEMENT in text:
            return Outcome(Result.UNREADABLE, "This holds a character that cannot be read. Type the answer afresh.")

        decimal = enrolment.course.decimal_mark
        mark = solver.mark_answer(solved, part, text, others=_other_answers(history, part), decimal=decimal)
        if mark.verdict == solver.Verdict.UNREADABLE:
            return Outcome(Result.UNREADABLE, mark.message)
        for earlier in history[part]:
            if not _improves(mark, earlier) and solver.same_answer(
                solved, part, earlier.submission.text, text, decimal=decimal
            ):
                return Outcome(
                    Result.REPEATED, f"You already gave this answer, as attempt {earlier.submission.attempt}."
                )

        submission = Submission(
            variant=variant, part=part, attempt=len(history[part]) + 1, text=text, decimal_mark=decimal
        )
        submission.save()
        history[part].append(Attempt(submission, _record(submission, mark, Marking.Reason.SUBMITTED)))
        return Outcome(Result.MARKED, lifted_parts=_lift_other_parts(solved, history, part))


def open_solution(enrolment: Enrolment, item: Item, *, finish_early: bool = False) -> bool:
    """Whether the item's solutions may be shown. Unless they are free to read, showing one ends graded answers."""
    graded = deal_graded_variant(enrolment.user, item)
    with transaction.atomic():
        _lock(graded)
        standing = Standing(enrolment, score_variant(graded, load_history(graded)))
        if not (standing.solution_is_released or (finish_early and standing.may_finish_early)):
            return False
        if not standing.solution_is_free and graded.solution_seen_at is None:
            graded.solution_seen_at = timezone.now()
            graded.save(update_fields=["solution_seen_at"])
    return True


def _lock(variant: Variant) -> None:
    """Queue behind other writers of this variant: by its row on PostgreSQL, by the immediate transaction on SQLite."""
    locked = Variant.objects.select_for_update().values_list("solution_seen_at", flat=True)
    variant.solution_seen_at = locked.get(pk=variant.pk)


def _refusal(enrolment: Enrolment, variant: Variant, part: str, history: History) -> Outcome | None:
    whole = score_variant(variant, history)
    score = whole.parts[part]
    if score.best == Verdict.CORRECT:
        return Outcome(Result.ALREADY_CORRECT)
    if variant.is_practice:
        if not load_standing(enrolment, variant.item).may_practise:
            return Outcome(Result.REFUSED, NO_PRACTICE)
    elif whole.schedule.has_closed:
        return Outcome(Result.REFUSED, "The due date has passed, so this answer does not count. Your text is kept.")
    elif variant.solution_seen_at:
        return Outcome(Result.REFUSED, "You have seen the solution, so this problem takes no more graded answers.")
    elif score.attempts_left == 0:
        return Outcome(Result.REFUSED, "You have used all your attempts at this part.")
    return None


def _other_answers(history: History, part: str) -> dict[str, list[str]]:
    return {
        name: [attempt.submission.text for attempt in attempts]
        for name, attempts in history.items()
        if name != part and attempts
    }


def _improves(mark: solver.Mark, attempt: Attempt) -> bool:
    return mark.verdict != solver.Verdict.UNREADABLE and Verdict(mark.verdict.value).rank > attempt.verdict.rank


def _record(submission: Submission, mark: solver.Mark, reason: Marking.Reason) -> Marking:
    marking = Marking(
        submission=submission,
        reason=reason,
        verdict=mark.verdict.value,
        read_as=mark.read_as,
        message=mark.message,
        slip=mark.slip or "",
    )
    marking.save()
    return marking


def _lift_other_parts(solved: SolvedVariant, history: History, answered: str) -> tuple[str, ...]:
    """Mark the other parts again in the light of a new answer, so that the order of answering does not matter."""
    lifted = []
    for part, attempts in history.items():
        if part == answered or any(attempt.verdict == Verdict.CORRECT for attempt in attempts):
            continue
        others = _other_answers(history, part)
        for attempt in attempts:
            submission = attempt.submission
            mark = solver.mark_answer(solved, part, submission.text, others=others, decimal=submission.decimal_mark)
            if _improves(mark, attempt):
                _record(submission, mark, Marking.Reason.LIFTED)
                lifted.append(part)
    return tuple(dict.fromkeys(lifted))
