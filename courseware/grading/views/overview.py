"""A person's assignments, and their progress in each."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courseware.accounts.access import signed_in_user
from courseware.assignments.access import get_assignment, visible_assignments
from courseware.courses.access import own_enrolments
from courseware.courses.models import Enrolment
from courseware.grading.score_sheet import ScoreSheet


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
    total = ScoreSheet([shown], user).assignment(user, shown)
    context = {"assignment": shown, "enrolment": enrolment, "total": total}
    return render(request, "grading/assignment.html", context)


def _course_progress(enrolment: Enrolment) -> dict[str, object]:
    total = ScoreSheet(visible_assignments(enrolment), enrolment.user).course(enrolment.user)
    # Work that can still be done comes first, soonest due at the top.
    scores = sorted(total.assignments, key=lambda each: (each.schedule.has_closed, each.schedule.due_at))
    return {"enrolment": enrolment, "assignments": [(each.assignment, each) for each in scores], "total": total}
