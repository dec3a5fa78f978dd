"""Each function fetches a row and authorises it. What a person may not see is a 404, as if it did not exist."""

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from courseware.accounts.models import User
from courseware.courses.models import Course, Enrolment, Role


def own_enrolments(user: User) -> QuerySet[Enrolment]:
    return Enrolment.objects.filter(user=user, is_active=True).select_related("course", "user").order_by("-course_id")


def get_enrolment(user: User, course_id: int, *, teaching: bool = False, leading: bool = False) -> Enrolment:
    """`teaching` asks for an instructor or a teaching assistant; `leading`, for an instructor."""
    enrolment = get_object_or_404(own_enrolments(user), course__id=course_id)
    if (teaching and not enrolment.teaches) or (leading and not enrolment.leads):
        raise Http404
    return enrolment


def class_list(course: Course) -> QuerySet[Enrolment]:
    """The course's students by name, with those who dropped it last."""
    students = course.enrolments.filter(role=Role.STUDENT, stands_in_for=None).select_related("user", "section")
    return students.order_by("-is_active", "user__full_name", "user__username")


def get_student(teacher: Enrolment, user_id: int) -> Enrolment:
    if not teacher.teaches:
        raise Http404
    return get_object_or_404(class_list(teacher.course), user__id=user_id)
