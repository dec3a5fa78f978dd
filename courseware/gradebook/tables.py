"""A class's scores as a table: a row for each student, and a column for each group of items."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from courseware.assignments.models import Item
from courseware.courses.access import class_list
from courseware.courses.models import Course, Enrolment
from courseware.grading.scoring import ScoreSheet, Total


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
    cells: Sequence[tuple[Column, Total]]
    total: Total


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


def score_table(course: Course, columns: Sequence[Column]) -> ScoreTable:
    sheet = ScoreSheet([item for column in columns for item in column.items])
    rows = []
    for student in class_list(course):
        cells = [(column, sheet.total(student.user, column.items)) for column in columns]
        rows.append(Row(student, cells, Total([problem for _, cell in cells for problem in cell.problems])))
    return ScoreTable(columns, rows)
