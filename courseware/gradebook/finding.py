"""Searching, filtering and sorting a class."""

import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from django import forms

from courseware.courses.access import class_list
from courseware.courses.models import Course, Enrolment
from courseware.gradebook.tables import Row, ScoreTable

NO_SECTION = "none"


def fold(text: str) -> str:
    """Without accents or letter case. SQLite could fold neither, so students are searched in Python."""
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).casefold()


def first_and_last_name(student: Enrolment) -> tuple[str, str]:
    """As the roster gave them; otherwise the last word is taken for the last name."""
    if student.lms_identity.get("last_name"):
        return str(student.lms_identity.get("first_name", "")), str(student.lms_identity["last_name"])
    first, _, last = student.user.get_full_name().rpartition(" ")
    return first, last


def by_last_name(students: Iterable[Enrolment], *, downwards: bool = False) -> list[Enrolment]:
    """With those who dropped the course at the end."""
    named = sorted(students, key=lambda each: [*map(fold, reversed(first_and_last_name(each)))], reverse=downwards)
    return sorted(named, key=lambda each: not each.is_active)


def section_choices(course: Course) -> list[tuple[str, str]]:
    """Empty where the course has no sections."""
    sections = [(str(section.pk), section.name) for section in course.sections.all()]
    return [("", "All sections"), *sections, (NO_SECTION, "In no section")] if sections else []


def in_section(student: Enrolment, choice: str) -> bool:
    return choice in ("", str(student.section_id or NO_SECTION))


class FindForm(forms.Form):
    q = forms.CharField(label="Name, ID or email", required=False, max_length=200, widget=forms.SearchInput)
    section = forms.ChoiceField(required=False)

    def __init__(self, course: Course, data: Mapping[str, Any]) -> None:
        super().__init__(data)
        self.course = course
        self.sections = section_choices(course)
        self.fields["section"] = forms.ChoiceField(required=False, choices=self.sections)

    def students(self) -> list[Enrolment]:
        """By last name. Nobody, if the search or the section is not valid."""
        if not self.is_valid():
            return []
        words = fold(self.cleaned_data["q"]).replace(",", " ").split()
        students = [each for each in class_list(self.course) if in_section(each, self.cleaned_data["section"])]
        return by_last_name(student for student in students if not words or _matches(student, words))


def _matches(student: Enrolment, words: list[str]) -> bool:
    known = fold(f"{student.user.full_name} {student.user.username} {student.user.email} {student.student_id}")
    return all(word in known for word in words)


def by_score(table: ScoreTable, order: str) -> ScoreTable:
    """By a column's id or else the total, and downwards after a minus sign. Dropped students stay at the foot."""
    by, sign = order.removeprefix("-"), -1 if order.startswith("-") else 1
    index = next((n for n, column in enumerate(table.columns) if str(column.subject_id) == by), None)

    def rank(row: Row) -> tuple[bool, bool, Decimal]:
        value = row.percent if index is None else row.cells[index].out_of(table.columns[index].possible)
        return not row.student.is_active, value is None, sign * (value or Decimal(0))

    return ScoreTable(table.columns, sorted(table.rows, key=rank))
