"""What each LMS calls a student, and what it makes of a score."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from courseware.assignments.schedule import Schedule
from courseware.courses.models import Enrolment
from courseware.gradebook.exports.files import Sign, Value
from courseware.gradebook.tables import Cell, ScoreTable
from courseware.grading.release import is_over
from courseware.grading.scoring import rounded
from courseware.grading.templatetags.marks import points


@dataclass(frozen=True)
class Identifier:
    header: str
    key: str = ""
    """Where a roster import left it in `Enrolment.lms_identity`."""
    fallback: Callable[[Enrolment], str] = lambda student: ""

    def imported(self, student: Enrolment) -> str:
        return str(student.lms_identity.get(self.key) or "").strip()

    def of(self, student: Enrolment) -> str:
        return self.imported(student) or self.fallback(student)

    @property
    def is_username(self) -> bool:
        return self.fallback is _username


def _student_id(student: Enrolment) -> str:
    return student.student_id


def _username(student: Enrolment) -> str:
    return student.user.username


def _email(student: Enrolment) -> str:
    return student.user.email


@dataclass(frozen=True)
class Lms:
    name: str
    label: str
    identifiers: Sequence[Identifier]
    excused: Sign | None = None
    no_grade: Sign | None = None
    ceiling: Decimal | None = None
    """Where there is one, no grade may pass it or its column's points."""


CANVAS = Lms(
    "canvas",
    "Canvas",
    [
        Identifier("ID", "canvas_id"),
        Identifier("SIS User ID", "canvas_sis_user_id", _student_id),
        Identifier("SIS Login ID", "canvas_login", _username),
    ],
    excused=Sign("EX"),
)
MOODLE = Lms(
    "moodle",
    "Moodle",
    [
        Identifier("Email address", fallback=_email),
        Identifier("ID number", "moodle_id_number", _student_id),
        Identifier("Username", fallback=_username),
    ],
    no_grade=Sign("-"),
    # Unless a site allows unlimited grades, its import refuses anything above 100, whatever the item's maximum.
    ceiling=Decimal(100),
)
BLACKBOARD = Lms(
    "blackboard",
    "Blackboard",
    [Identifier("Username", "blackboard_username", _username), Identifier("Student ID", fallback=_student_id)],
)
BRIGHTSPACE = Lms(
    "brightspace",
    "Brightspace",
    [
        Identifier("OrgDefinedId", "brightspace_org_id", _student_id),
        Identifier("Username", "brightspace_username", _username),
    ],
)
LMSS = {lms.name: lms for lms in (CANVAS, MOODLE, BLACKBOARD, BRIGHTSPACE)}

Caveats = defaultdict[str, list[str]]
"""What to know before uploading a file: under each heading, whom or what it concerns."""


def withheld_columns(table: ScoreTable, caveats: Caveats) -> set[int]:
    """The assignments whose marks Heatwork still holds back from the class, and an LMS would give away."""
    held = set()
    for cell in table.rows[0].cells if table.rows else ():
        assignment = cell.score.schedule.assignment
        if assignment.holds_verdicts and not is_over(Schedule(assignment)):
            held.add(assignment.pk)
            caveats["Sent with no grades, because the marks are still held back from students"].append(assignment.title)
    return held


def is_withheld(cell: Cell, held: set[int]) -> bool:
    """There is no score yet, or none that the student may see."""
    schedule = cell.score.schedule
    is_held = cell.column.subject_id in held or (schedule.assignment.holds_verdicts and not schedule.has_closed)
    return not cell.score.is_excused and (cell.is_awaited or is_held)


def lms_grade(lms: Lms, student: Enrolment, cell: Cell, out_of: Decimal, caveats: Caveats) -> Value:
    """A score for a column of the LMS. There, every student's column has the same points."""
    score = cell.score
    exact = cell.out_of(out_of)
    whose = f"{student.user}, {cell.column.title}"
    if exact is None:
        if not lms.excused:
            caveats[f"Excused, and sent with no grade. Exempt them in {lms.label} by hand"].append(whose)
        return lms.excused or lms.no_grade
    grade = rounded(exact)
    if cell.is_partly_excused:
        caveats["Partly excused, and scaled to keep the percentage"].append(
            f"{whose}: {points(score.earned)} of {points(score.possible)} is {points(grade)} of {points(out_of)}"
        )
    if grade > out_of and lms.ceiling:
        caveats[f"Extra credit cut off, because {lms.label} would refuse the whole file"].append(
            f"{whose}: {points(grade)} is sent as {points(out_of)}"
        )
        return out_of
    if grade > out_of:
        caveats[f"Extra credit. Check that {lms.label} lets the column exceed its points"].append(
            f"{whose}: {points(grade)} of {points(out_of)}"
        )
    return grade
