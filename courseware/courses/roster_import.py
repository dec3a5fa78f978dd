"""Putting a roster's people into a course: all of them, or none."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import timedelta

from django.db import IntegrityError, transaction
from django.utils import timezone

from courseware.accounts.models import User
from courseware.courses.actions import audit_entry
from courseware.courses.membership import RefusedError, lock, name_section
from courseware.courses.models import AuditEntry, Course, Enrolment, Role, RosterUpload, Section
from courseware.courses.roster.people import Person
from courseware.courses.roster_plan import Changes, Line, plan_import

Action = AuditEntry.Action
UPLOADS_ARE_KEPT = timedelta(days=1)
CHANGED_MEANWHILE = "The course or its accounts changed after this preview was made. Nothing was imported: look again."


class UnvouchedError(RefusedError):
    pass


@dataclass(frozen=True)
class Outcome:
    new: int
    changed: int
    unchanged: int
    dropped: int
    left_out: int

    def __str__(self) -> str:
        counts = f"{self.new} new, {self.changed} changed, {self.unchanged} unchanged, {self.dropped} dropped"
        return f"{counts}, {self.left_out} left out as not checked" if self.left_out else counts


def keep_upload(teacher: Enrolment, filename: str, content: bytes) -> RosterUpload:
    RosterUpload.objects.filter(at__lt=timezone.now() - UPLOADS_ARE_KEPT).delete()
    return teacher.course.roster_uploads.create(uploaded_by=teacher.user, filename=filename, content=content)


def import_roster(
    course: Course,
    people: list[Person],
    *,
    actor: User | None,
    previewed: str | None = None,
    vouched_rows: Collection[int] = (),
    drop_unlisted: bool = False,
) -> Outcome:
    """`previewed` is the fingerprint of the plan that was shown. If the plan is now another, nothing is done."""
    try:
        with transaction.atomic():
            lock(course)
            plan = plan_import(course, people, actor)
            if previewed not in (None, plan.fingerprint):
                raise RefusedError(CHANGED_MEANWHILE)
            lines = [line for line in plan.lines if not line.doubt or line.person.row in vouched_rows]
            new = sum(line.enrolment is None for line in lines)
            unchanged = sum(line.status == "unchanged" for line in lines)
            dropped = plan.unlisted if drop_unlisted else []
            _store(course, lines, Role.STUDENT, actor)
            course.enrolments.filter(pk__in=[each.pk for each in dropped]).update(is_active=False)
            AuditEntry.objects.bulk_create(
                audit_entry(course, each, Action.CHANGED, actor, {"is_active": (True, False)}) for each in dropped
            )
    except IntegrityError:
        # Another course's import made one of the same accounts at the same moment.
        raise RefusedError(CHANGED_MEANWHILE) from None
    return Outcome(new, len(lines) - new - unchanged, unchanged, len(dropped), len(plan.lines) - len(lines))


@transaction.atomic
def add_person(course: Course, person: Person, role: str, *, actor: User, vouched: bool) -> User:
    lock(course)
    [line] = plan_import(course, [person], actor).lines
    if line.enrolment:
        where = "is in this course already" if line.enrolment.is_active else "was dropped: restore them instead"
        raise RefusedError(f"{line.user} {where}.")
    if line.doubt and not vouched:
        raise UnvouchedError(f"There is an account already, {line.user}, but it may not be theirs. {line.doubt}")
    _store(course, [line], role, actor)
    return line.user


def _store(course: Course, lines: list[Line], role: str, actor: User | None) -> None:
    new_accounts = [line.user for line in lines if not line.user.pk]
    for user in new_accounts:
        user.introduced_by = actor
    User.objects.bulk_create(new_accounts)
    sections = {section.name: section for section in course.sections.all()}
    added, changed = [], []
    for line in lines:
        _edit_account(line, actor)
        enrolment = line.enrolment or Enrolment(course=course, user=line.user, role=role)
        enrolment.user = line.user
        logged = line.account_changes | _edit_enrolment(enrolment, line, sections, actor)
        if not line.enrolment:
            added.append((enrolment, {"role": (None, role)} | logged))
        elif logged or line.enrolment_changes or enrolment.joined_by_code:
            logged |= {"identity": ("unconfirmed", "checked")} if line.doubt else {}
            enrolment.joined_by_code = False
            enrolment.save()
            changed.append((enrolment, logged))
    Enrolment.objects.bulk_create(enrolment for enrolment, _ in added)
    AuditEntry.objects.bulk_create(
        audit_entry(course, enrolment, action, actor, logged)
        for action, group in ((Action.CREATED, added), (Action.CHANGED, changed))
        for enrolment, logged in group
        if logged
    )


def _edit_account(line: Line, actor: User | None) -> None:
    for name, (_, new) in line.account_changes.items():
        setattr(line.user, name, new)
    if "email" in line.account_changes and actor:
        line.user.introduced_by = actor
    if line.account_changes:
        line.user.save(update_fields=[*line.account_changes, "introduced_by"])


def _edit_enrolment(enrolment: Enrolment, line: Line, sections: dict[str, Section], actor: User | None) -> Changes:
    """Returns the changes as the log has them."""
    logged: Changes = {}
    for name, (old, new) in line.enrolment_changes.items():
        if name == "section":
            if new not in sections:
                sections[new] = name_section(enrolment.course, None, new, actor=actor)
            logged[name] = (enrolment.section_id, sections[new].pk)
            enrolment.section = sections[new]
        else:
            setattr(enrolment, name, new)
            logged |= {name: (old, new)} if name in Enrolment.audited_fields else {}
    return logged
