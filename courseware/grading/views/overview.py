"""A person's assignments, and their progress in each."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courseware.accounts.access import signed_in_user
from courseware.assignments.access import get_assignment, items_of, visible_assignments
from courseware.courses.access import own_enrolments
from courseware.courses.models import Enrolment
from courseware.grading.scoring import ScoreSheet


@require_safe
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    courses = [_course_progress(enrolment) for enrolment in own_enrolments(signed_in_user(request))]
    return render(request, "grading/home.html", {"courses": courses})


@require_safe
@never_cache
def assignment(request: HttpRequest, assignment_id: int) -> HttpResponse:
    user = signed_in_user(request)
    shown, enrolment = get_assignment(user, assignment_id)
    items = items_of([shown])
    context = {"assignment": shown, "enrolment": enrolment, "total": ScoreSheet(items, user).total(user, items)}
    return render(request, "grading/assignment.html", context)


def _course_progress(enrolment: Enrolment) -> dict[str, object]:
    # Work that can still be done comes first, soonest due at the top.
    assignments = sorted(visible_assignments(enrolment), key=lambda each: each.has_closed)
    items = items_of(assignments)
    sheet = ScoreSheet(items, enrolment.user)
    rows = [
        (each, sheet.total(enrolment.user, (item for item in items if item.assignment_id == each.pk)))
        for each in assignments
    ]
    return {"enrolment": enrolment, "assignments": rows, "total": sheet.total(enrolment.user, items)}
