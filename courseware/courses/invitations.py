"""Getting a course's people their passwords: by email, or by links that an instructor hands out."""

from collections.abc import Iterable

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet

from courseware.accounts import links
from courseware.accounts.mailing import send_links
from courseware.accounts.models import WITHOUT_PASSWORD, PasswordLink, User
from courseware.courses.access import accounts_within_reach, members
from courseware.courses.actions import audit_entry
from courseware.courses.membership import lock
from courseware.courses.models import AuditEntry, Course, Enrolment

Kind, Delivery = PasswordLink.Kind, PasswordLink.Delivery


def without_password(course: Course) -> QuerySet[Enrolment]:
    accounts = User.objects.filter(WITHOUT_PASSWORD, is_active=True)
    return members(course).filter(is_active=True, user__in=accounts).order_by("user__full_name", "user__username")


def can_be_emailed(course: Course) -> QuerySet[Enrolment]:
    people = without_password(course).exclude(user__email="")
    return people if settings.SENDS_EMAIL else people.none()


def latest_invitations(course: Course) -> dict[int, PasswordLink]:
    """By account, for those who still have no password."""
    invitations = PasswordLink.objects.filter(kind=Kind.INVITATION, user__in=without_password(course).values("user"))
    return {link.user_id: link for link in invitations.select_related("user", "issued_by").order_by("id")}


def is_out(invitation: PasswordLink | None) -> bool:
    """Whether it was sent, and can still be used."""
    return invitation is not None and invitation.delivery == Delivery.SENT and links.is_live(invitation)


def invite(teacher: Enrolment, user_ids: Iterable[int] | None = None) -> None:
    """Email those named, or else everybody who has no invitation that works. `latest_invitations` has the outcomes."""
    course = teacher.course
    with transaction.atomic():
        lock(course)
        latest = latest_invitations(course)
        people = can_be_emailed(course)
        if user_ids is None:
            users = [each.user for each in people if not is_out(latest.get(each.user_id))]
        else:
            users = [each.user for each in people.filter(user__in=list(user_ids))]
        # Those not yet tried go first, so that addresses which fail slowly cannot hold them up for ever.
        users.sort(key=lambda user: user.pk in latest and latest[user.pk].delivery == Delivery.FAILED)
        PasswordLink.objects.filter(kind=Kind.INVITATION, user__in=users, delivery=Delivery.WAITING).delete()
        waiting = [links.new_link(user, Kind.INVITATION, teacher.user) for user in users]
        for link in waiting:
            link.delivery = Delivery.WAITING
        PasswordLink.objects.bulk_create(waiting)
    send_links(waiting, f"Your invitation to {course}", str(course))


@transaction.atomic
def hand_out_links(
    teacher: Enrolment, people: QuerySet[Enrolment], *, withdraw_earlier: bool = False
) -> list[tuple[PasswordLink, str]]:
    """Links for those of `people` who are within the instructor's reach."""
    allowed = list(people.filter(is_active=True, user__in=accounts_within_reach(teacher.user)))
    users = [each.user for each in allowed]
    if withdraw_earlier:
        PasswordLink.objects.filter(user__in=users, kind=Kind.HANDOUT, used_at=None).delete()
    change = {"password_link": (None, "handed out")}
    AuditEntry.objects.bulk_create(
        audit_entry(teacher.course, each, AuditEntry.Action.CHANGED, teacher.user, change) for each in allowed
    )
    return links.make_handouts(users, teacher.user)


def usable_link(secret: str) -> PasswordLink | None:
    """A handed-out link ends as soon as its account gains anything that whoever made it does not have."""
    link = links.find_link(secret)
    if link and link.kind == Kind.HANDOUT:
        return link if link.issued_by and accounts_within_reach(link.issued_by).contains(link.user) else None
    return link
