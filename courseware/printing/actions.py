"""Number papers. A number, once given, is never changed or given again."""

from django.db import transaction
from django.db.models import Max, QuerySet

from courseware.assignments.editing import lock
from courseware.assignments.models import Assignment
from courseware.courses.models import Enrolment
from courseware.printing.models import Paper

MAX_SPARES = 500


@transaction.atomic
def number_papers(assignment: Assignment, students: QuerySet[Enrolment]) -> None:
    """Give the next numbers, in order, to those of these students who have none."""
    named = lock(assignment).papers.exclude(student=None)
    last = named.aggregate(last=Max("number", default=0))["last"]
    waiting = students.exclude(user__in=named.values("student")).values_list("user_id", flat=True)
    Paper.objects.bulk_create(
        Paper(assignment=assignment, student_id=student, number=number)
        for number, student in enumerate(waiting, start=last + 1)
    )


@transaction.atomic
def number_spares(assignment: Assignment, count: int) -> None:
    """Make sure that there are at least so many."""
    last = lock(assignment).papers.filter(student=None).aggregate(last=Max("number", default=0))["last"]
    Paper.objects.bulk_create(Paper(assignment=assignment, number=number) for number in range(last + 1, count + 1))
