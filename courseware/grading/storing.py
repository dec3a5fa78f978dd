"""The lock on a variant, and the rows that an answer adds under it."""

from collections.abc import Sequence
from typing import Any

from django.db import connection
from django.db.models import F, QuerySet

from courseware.assignments.models import Sitting, Variant, WithdrawnError
from courseware.grading.models import Draft, Marking, Submission
from courseware.prepared import column_values, insert, insertion, note_stored, prepared, run
from courseware.sqlite.queueing import queued_transaction

_ONE_DRAFT = ("variant_id", "part")
_LOCK_IF_UNCHANGED = """
    UPDATE assignments_variant SET revision = revision + 1
    WHERE id = %s AND revision = %s AND version_id = %s AND withdrawn_at IS NULL
"""
_DRAFT, _SUBMISSION, _MARKING = insertion(Draft, replacing=_ONE_DRAFT), insertion(Submission), insertion(Marking)
_ALL_FOUR = f"""
    WITH variant AS ({_LOCK_IF_UNCHANGED} RETURNING id),
    draft AS ({insertion(Draft, replacing=_ONE_DRAFT, source="variant")}),
    submission AS ({insertion(Submission, source="variant")} RETURNING id),
    marking AS ({insertion(Marking, source="submission")} RETURNING id)
    SELECT submission.id, marking.id FROM submission, marking
"""  # noqa: S608

Values = list[Any]


def lock_variant(variant: Variant) -> bool:
    """Queue behind other writers: by row locks on PostgreSQL, by the immediate transaction on SQLite.

    Returns False if one of them has been there since the variant was read. It is then read again.
    In an exam the sitting is locked first, so that nothing is written while it is being handed in or collected.
    """
    if variant.item.assignment.is_exam:
        _lock_sitting(variant.student_id, variant.item.assignment_id)
    if run(f"{_LOCK_IF_UNCHANGED} RETURNING id", variant.pk, variant.revision, variant.version_id):
        variant.revision += 1
        return True
    if not Variant.objects.filter(pk=variant.pk).update(revision=F("revision") + 1):
        raise WithdrawnError(variant.item_id)
    # A regrade may have landed while this request waited.
    variant.refresh_from_db(fields=["revision", "solution_seen_at", "version", "inputs"])
    variant.item.version = variant.version
    return False


@prepared
def _lock_sitting(student_id: int, exam_id: int) -> QuerySet[Sitting, tuple[int]]:
    return Sitting.objects.filter(student=student_id, assignment=exam_id).select_for_update().values_list("id")


def store_draft(draft: Draft) -> None:
    insert(draft, replacing=_ONE_DRAFT)


def store_markings(markings: Sequence[Marking]) -> None:
    """With the new submission, which the first is of. Its variant must be locked."""
    if markings:
        insert(markings[0].submission)
    for marking in markings:
        marking.submission = marking.submission  # It has only now been given its id.
        insert(marking)


def stored_at_once(draft: Draft, markings: Sequence[Marking]) -> bool:
    """Lock the variant and store the usual answer, in the way that costs each database least.

    Returns False, having written nothing, for any other answer, or if the variant has changed since it was read.
    """
    variant = draft.variant
    if len(markings) != 1 or variant.item.assignment.is_exam:
        return False
    marking, submission = markings[0], markings[0].submission
    store = _in_one_statement if connection.vendor == "postgresql" else _in_a_brief_transaction
    # A row's first column is the id of the row that it belongs to.
    rows = (column_values(row)[1:] for row in (draft, submission, marking))
    ids = store([variant.pk, variant.revision, variant.version_id], *rows)
    if ids is None:
        return False
    variant.revision += 1
    note_stored(submission, ids[0])
    marking.submission = submission
    note_stored(marking, ids[1])
    return True


def _in_one_statement(variant: Values, draft: Values, submission: Values, marking: Values) -> tuple[int, int] | None:
    """It saves five trips to PostgreSQL."""
    return next(iter(run(_ALL_FOUR, *variant, *draft, *submission, *marking)), None)


def _in_a_brief_transaction(
    variant: Values, draft: Values, submission: Values, marking: Values
) -> tuple[int, int] | None:
    """Every writer of a SQLite site waits for this, so it works nothing out and reads no row back."""
    with connection.cursor() as cursor, queued_transaction():
        if not cursor.execute(_LOCK_IF_UNCHANGED, variant).rowcount:
            return None
        cursor.execute(_DRAFT, [variant[0], *draft])
        submission_id = cursor.execute(_SUBMISSION, [variant[0], *submission]).lastrowid
        return submission_id, cursor.execute(_MARKING, [submission_id, *marking]).lastrowid
