"""Turn text into a stored, marked attempt. Whether the student may answer now is for the caller to decide."""

from dataclasses import dataclass
from enum import StrEnum

from courseware.assignments.models import Sitting, Variant, WithdrawnError
from courseware.grading.history import History
from courseware.grading.models import Marking, Submission
from courseware.grading.replay import add_attempt, improves, mark_submission
from solver import marking as solver
from solver.problem import Variant as SolvedVariant

REPLACEMENT = "\N{REPLACEMENT CHARACTER}"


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


def lock_variant(variant: Variant) -> None:
    """Queue behind other writers: by row locks on PostgreSQL, by the immediate transaction on SQLite.

    In an exam the sitting is locked first, so that nothing is written while it is being handed in or collected.
    """
    if variant.item.assignment.is_exam:
        sitting = Sitting.objects.filter(assignment=variant.item.assignment, student_id=variant.student_id)
        sitting.select_for_update().first()
    locked = Variant.objects.select_for_update().values_list("solution_seen_at", "version_id")
    try:
        variant.solution_seen_at, version_id = locked.get(pk=variant.pk)
    except Variant.DoesNotExist:
        raise WithdrawnError(variant.item_id) from None
    if version_id != variant.version_id:
        # A regrade landed while this request waited.
        variant.refresh_from_db(fields=["version", "inputs"])
        variant.item.version = variant.version


def record_answer(solved: SolvedVariant, history: History, submission: Submission) -> Outcome:
    """Number, mark and save a new submission, unless it is unreadable or a repeat. Its variant must be locked."""
    if REPLACEMENT in submission.text:
        return Outcome(Result.UNREADABLE, "This holds a character that cannot be read. Type the answer afresh.")
    part, variant = submission.part, submission.variant
    last_counts = variant.item.assignment.holds_verdicts and not variant.is_practice
    mark = mark_submission(solved, history, submission, last_counts=last_counts)
    if mark.verdict == solver.Verdict.UNREADABLE:
        return Outcome(Result.UNREADABLE, mark.message)

    def repeats(earlier: Submission) -> bool:
        return solver.same_answer(solved, part, earlier.text, submission.text, decimal=submission.decimal_mark)

    if last_counts:
        # Going back to an earlier answer is a new answer, and what is said never depends on a verdict.
        if history[part] and repeats(history[part][-1].submission):
            return Outcome(Result.REPEATED)
    else:
        for attempt in history[part]:
            if not improves(mark, attempt) and repeats(attempt.submission):
                number = attempt.submission.attempt
                return Outcome(Result.REPEATED, f"You already gave this answer, as attempt {number}.")

    submission.attempt = len(history[part]) + 1
    submission.save()
    markings = add_attempt(solved, history, submission, mark, Marking.Reason.SUBMITTED, last_counts=last_counts)
    for marking in markings:
        marking.save()
    lifted = () if last_counts else tuple(dict.fromkeys(marking.submission.part for marking in markings[1:]))
    return Outcome(Result.MARKED, lifted_parts=lifted)
