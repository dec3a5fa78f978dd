"""Following an LMS's word on who is in a course. Launches and roster syncs both come here."""

from django.db import transaction
from django.utils import timezone

from courseware.accounts.models import Identity
from courseware.courses.access import members
from courseware.courses.actions import save_audited
from courseware.courses.membership import lock
from courseware.courses.models import Enrolment, Role
from courseware.lms.models import LmsCourse, Member

_STRONGEST_FIRST = (Role.INSTRUCTOR, Role.ASSISTANT, Role.STUDENT)


def set_role(lms_course: LmsCourse, identity: Identity, role: str, student_id: str = "") -> bool:
    """Returns whether it was news. No role means that they have left.

    Only news changes the enrolment, so what an instructor changes here lasts until the LMS says something new.
    """
    known = Member.objects.filter(lms_course=lms_course, identity=identity).values_list("role", flat=True).first()
    if (known or "") == role:
        return False
    with transaction.atomic():
        course = lock(lms_course.course)
        news = {"role": role, "changed_at": timezone.now()}
        Member.objects.update_or_create(lms_course=lms_course, identity=identity, defaults=news)
        # A course may have several LMS courses, and somebody may move from one to another.
        theirs = Member.objects.filter(lms_course__course=course, identity__user=identity.user_id)
        roles = set(theirs.values_list("role", flat=True))
        strongest = next((each for each in _STRONGEST_FIRST if each in roles), None)
        enrolment = course.enrolments.filter(user=identity.user_id).first()
        if enrolment is None:
            enrolment = Enrolment(course=course, user=identity.user)
        elif strongest != Role.INSTRUCTOR and enrolment.leads and enrolment.is_last_instructor():
            return True
        enrolment.role, enrolment.is_active = strongest or enrolment.role, strongest is not None
        enrolment.joined_by_code = False
        if student_id and not (enrolment.student_id or members(course).filter(student_id=student_id).exists()):
            enrolment.student_id = student_id
        save_audited(enrolment, actor=None)
    return True
