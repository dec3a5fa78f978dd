from functools import cache
from typing import ClassVar
from zoneinfo import ZoneInfo, available_timezones

from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone

from courseware.accounts.models import User
from courseware.courses.append_only import AppendOnlyModel


@cache
def time_zone_names() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def validate_time_zone(name: str) -> None:
    if name not in time_zone_names():
        raise ValidationError("Give the name of a time zone, such as Europe/London or America/Chicago.")


class AuditedModel(models.Model):
    """Holds a deadline, a role or grade policy. Write it through `courses.actions`, which logs the change."""

    audited_fields: ClassVar[tuple[str, ...]]

    class Meta:
        abstract = True

    def audited_course(self) -> "Course":
        raise NotImplementedError


class DecimalMark(models.TextChoices):
    POINT = ".", "Point: 1,250 is one thousand two hundred and fifty"
    COMMA = ",", "Comma: 1,250 is one and a quarter"


class Course(AuditedModel):
    title = models.CharField(max_length=200)
    code = models.CharField(max_length=40, blank=True, help_text="For example, ME 315.")
    term = models.CharField(max_length=60, blank=True, help_text="For example, Spring 2027.")
    time_zone = models.CharField(
        max_length=64,
        default="UTC",
        validators=[validate_time_zone],
        help_text="Dates are entered and shown in this zone. Changing it does not move existing deadlines.",
    )
    decimal_mark = models.CharField(
        max_length=1,
        choices=DecimalMark,
        default=DecimalMark.POINT,
        help_text="Settles how an answer that could be read either way is read.",
    )

    audited_fields = ("time_zone", "decimal_mark")

    class Meta:
        ordering = ["title", "term", "id"]

    def __str__(self) -> str:
        name = f"{self.code} {self.title}".strip()
        return f"{name}, {self.term}" if self.term else name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def audited_course(self) -> "Course":
        return self


class Role(models.TextChoices):
    INSTRUCTOR = "instructor"
    ASSISTANT = "assistant", "Teaching assistant"
    STUDENT = "student"


class Enrolment(AuditedModel):
    course = models.ForeignKey(Course, models.PROTECT, related_name="enrolments")
    user = models.ForeignKey(User, models.PROTECT, related_name="enrolments")
    role = models.CharField(max_length=20, choices=Role, default=Role.STUDENT)
    is_active = models.BooleanField(
        "active", default=True, help_text="Untick to drop this person from the course. Their work is kept."
    )

    audited_fields = ("course", "user", "role", "is_active")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["course", "user"], name="one_enrolment_per_course")]

    def __str__(self) -> str:
        return f"{self.user} in {self.course}"

    @property
    def teaches(self) -> bool:
        return self.role in (Role.INSTRUCTOR, Role.ASSISTANT)

    def audited_course(self) -> Course:
        return self.course


class AuditEntry(AppendOnlyModel):
    class Action(models.TextChoices):
        CREATED = "created"
        CHANGED = "changed"
        DELETED = "deleted"

    at = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+", help_text="Empty for the site itself.")
    # No constraint: the log outlives a course that was made by mistake and deleted.
    course = models.ForeignKey(Course, models.DO_NOTHING, db_constraint=False, null=True, related_name="+")
    action = models.CharField(max_length=20, choices=Action)
    subject_type = models.CharField(max_length=60)
    subject_id = models.BigIntegerField()
    subject = models.TextField()
    changes = models.JSONField(help_text="For each field, its value before and after.")

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "audit log"

    def __str__(self) -> str:
        return f"{self.subject}: {self.action}"
