"""Reading an LMS course's roster and its gradebook's columns."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any

from django.db import transaction
from django.template.defaultfilters import pluralize
from django.utils import timezone

from courseware.accounts.identities import Claimed, create_identity, email_is_taken, find_identity
from courseware.courses.models import Role
from courseware.jobs.running import Run
from courseware.lms.launches import name_of, role_of
from courseware.lms.linking import assignment_named, note_link
from courseware.lms.members import set_role
from courseware.lms.models import LmsCourse
from courseware.lms.services import Connector
from courseware.lms.texts import identifier, text_of
from courseware.sqlite.queueing import with_pauses


def sync_roster(run: Run, connector: Connector, lms_course: LmsCourse) -> str:
    """Nothing changes until every page has been read. Doing it again after an interruption does no harm."""
    if not lms_course.roster_url:
        return "The LMS does not offer its roster, so people are added as they first open Heatwork."
    began = timezone.now()
    listed: dict[str, dict[str, Any]] = {}
    for person in connector.members(lms_course):
        run.report(len(listed), 0, "Reading the roster")
        subject = identifier(person.get("user_id"))
        if subject and person.get("status", "Active") == "Active" and role_of(person.get("roles")):
            listed[subject] = person
    changed = waiting = 0
    for done, (subject, person) in enumerate(with_pauses(listed.items())):
        run.report(done, len(listed), "Enrolling")
        outcome = _enrol(lms_course, subject, person)
        changed, waiting = changed + bool(outcome), waiting + (outcome is None)
    has_students = any(role_of(person.get("roles")) == Role.STUDENT for person in listed.values())
    left = _drop_others(lms_course, listed, began) if has_students else 0
    people = f"{len(listed)} {pluralize(len(listed), 'person,people')}"
    report = f"The LMS lists {people}: {changed} added or changed, {left} left."
    if not has_students:
        report += " It lists no students, so nobody was dropped."
    if waiting:
        report += f" {waiting} may already have an account here, and will be asked when they first open Heatwork."
    return report


@transaction.atomic
def _enrol(lms_course: LmsCourse, subject: str, person: dict[str, Any]) -> bool | None:
    """None for somebody who is left to say for themselves whether an account here is theirs."""
    issuer, role = lms_course.platform.issuer, role_of(person.get("roles"))
    if (identity := find_identity(issuer, subject)) is None:
        claimed = Claimed(issuer, subject, name_of(person), text_of(person.get("email"), 254))
        if role != Role.STUDENT or email_is_taken(claimed.email):
            return None
        identity = create_identity(claimed)
    # Moodle's roster lists a non-editing teacher as a learner, though their launches say instructor.
    if (
        role == Role.STUDENT
        and identity.memberships.filter(lms_course=lms_course).exclude(role__in=[role, ""]).exists()
    ):
        return False
    return set_role(lms_course, identity, role, text_of(person.get("lis_person_sourcedid"), 100))


def _drop_others(lms_course: LmsCourse, subjects: Iterable[str], began: datetime) -> int:
    """Not those who first launched while the roster was being read."""
    earlier = lms_course.members.filter(changed_at__lt=began).exclude(role="").select_related("identity")
    listed = set(subjects)
    gone = [each.identity for each in earlier if each.identity.subject not in listed]
    return sum(set_role(lms_course, identity, "") for identity in with_pauses(gone))


def find_links(connector: Connector, lms_course: LmsCourse) -> None:
    """Students can reach an assignment from Heatwork's own pages, though nobody has ever opened its link."""
    launched = set(lms_course.links.exclude(column_url="").values_list("resource_link_id", flat=True))
    for column in connector.columns(lms_course):
        link_id, target = identifier(column.get("resourceLinkId")), text_of(column.get("resourceId"), 100)
        if link_id and link_id not in launched and assignment_named(target):
            address = text_of(column.get("id"), 2000)
            note_link(lms_course, link_id, title=text_of(column.get("label")), target=target, column_url=address)
