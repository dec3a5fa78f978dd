"""What the preview shows of a plan, in a form that a job can store. It names people by their ids."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from pydantic import TypeAdapter

from courseware.courses.access import class_list
from courseware.courses.models import Course, Enrolment
from courseware.grading.models import Override
from courseware.regrading.plan import Plan


@dataclass(frozen=True)
class ShownChange:
    user_id: int
    before: Decimal
    after: Decimal
    verdicts_changed: int
    unreadable: int
    override_id: int
    was_kept: bool

    @property
    def difference(self) -> Decimal:
        return self.after - self.before


@dataclass(frozen=True)
class Preview:
    students: int
    rises: int
    falls: int
    unreadable: int
    fingerprint: str
    changes: list[ShownChange]

    @classmethod
    def of(cls, plan: Plan) -> Self:
        changes = [
            ShownChange(
                user_id=each.student.user_id,
                before=each.before,
                after=each.after,
                verdicts_changed=each.verdicts_changed,
                unreadable=each.unreadable,
                override_id=each.override_id,
                was_kept=each.was_kept,
            )
            for each in plan.changes
        ]
        return cls(plan.students, plan.rises, plan.falls, plan.unreadable, plan.fingerprint, changes)

    @classmethod
    def from_json(cls, stored: object) -> Self:
        return TypeAdapter(cls).validate_python(stored)

    def as_json(self) -> object:
        return TypeAdapter(type(self)).dump_python(self, mode="json")

    def rows(self, course: Course) -> list[tuple[ShownChange, Enrolment, Override | None]]:
        students = {enrolment.user_id: enrolment for enrolment in class_list(course)}
        overrides = Override.objects.in_bulk({each.override_id for each in self.changes})
        return [
            (each, students[each.user_id], overrides.get(each.override_id))
            for each in self.changes
            if each.user_id in students
        ]
