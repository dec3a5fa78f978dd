"""A class's scores as a table: a row for each student, and a column for each group of items."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from courseware.assignments.models import Assignment, Item
from courseware.courses.access import class_list
from courseware.courses.models import Course, Enrolment
from courseware.grading.score_sheet import ScoreSheet
from courseware.grading.scoring import AssignmentScore, CourseScore, ProblemScore


@dataclass(frozen=True)
class Column:
    subject_id: int  # the assignment or item that the column stands for
    title: str
    items: Sequence[Item]

    @property
    def possible(self) -> Decimal:
        return sum((item.points for item in self.items), Decimal(0))


@dataclass(frozen=True)
class Row:
    student: Enrolment
    cells: Sequence[tuple[Column, AssignmentScore | ProblemScore]]
    total: CourseScore | AssignmentScore


@dataclass(frozen=True)
class ScoreTable:
    columns: Sequence[Column]
    rows: Sequence[Row]

    @property
    def possible(self) -> Decimal:
        return sum((column.possible for column in self.columns), Decimal(0))

    @property
    def current_rows(self) -> list[Row]:
        return [row for row in self.rows if row.student.is_active]

    @property
    def averages(self) -> list[Decimal]:
        """Each column's mean and then the total's, over students who have not dropped the course."""
        scores = [[*(cell.earned for _, cell in row.cells), row.total.earned] for row in self.current_rows]
        return [sum(column, Decimal(0)) / len(column) for column in zip(*scores, strict=True)]


def course_table(course: Course, assignments: Sequence[Assignment]) -> ScoreTable:
    sheet = ScoreSheet(assignments)
    columns = [Column(each.pk, each.title, sheet.items[each.pk]) for each in assignments]
    totals = [(student, sheet.course(student.user)) for student in class_list(course)]
    return ScoreTable(columns, [Row(who, list(zip(columns, own.assignments, strict=True)), own) for who, own in totals])


def assignment_table(course: Course, assignment: Assignment) -> ScoreTable:
    sheet = ScoreSheet([assignment])
    columns = [Column(item.pk, item.version.title, [item]) for item in sheet.items[assignment.pk]]
    totals = [(student, sheet.assignment(student.user, assignment)) for student in class_list(course)]
    return ScoreTable(columns, [Row(who, list(zip(columns, own.problems, strict=True)), own) for who, own in totals])
