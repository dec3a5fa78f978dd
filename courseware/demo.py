"""The accounts and the course that a new site starts with."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal

from django.db import transaction
from django.utils import timezone

from courseware.accounts.models import User
from courseware.assignments.models import Assignment, Item, SolutionsShown
from courseware.bank.actions import sync_bundled_problems
from courseware.bank.models import Problem
from courseware.courses.actions import save_audited
from courseware.courses.models import Course, Enrolment, Role

TOPIC_TITLES = {
    "basics": "The basics",
    "conduction": "Conduction",
    "convection": "Convection",
    "internal-flow": "Internal flow",
    "radiation": "Radiation",
    "exchangers": "Heat exchangers",
}
POINTS = {"introductory": Decimal(10), "intermediate": Decimal(15), "advanced": Decimal(20)}
# No i, l, o, 0 or 1: these passwords are read off a terminal.
CLEAR_CHARACTERS = "abcdefghjkmnpqrstuvwxyz23456789"


@dataclass(frozen=True)
class DemoLogin:
    role: str
    username: str
    password: str


@transaction.atomic
def create_demo_site() -> list[DemoLogin]:
    sync_bundled_problems()
    course = Course(title="Heat Transfer", code="DEMO 101", term="Demo course")
    save_audited(course, actor=None)
    _assign_the_bank(course)

    logins = [DemoLogin(role, role, _password()) for role in ("admin", "instructor", "student")]
    for login in logins:
        is_admin = login.role == "admin"
        user = User.objects.create_user(
            login.username,
            password=login.password,
            full_name=f"Demo {login.role.title()}",
            is_staff=is_admin,
            is_superuser=is_admin,
        )
        # The admin teaches too, so that their first page is not empty.
        role = Role.STUDENT if login.role == "student" else Role.INSTRUCTOR
        save_audited(Enrolment(course=course, user=user, role=role), actor=None)
    return logins


def _assign_the_bank(course: Course) -> None:
    problems = sorted(Problem.objects.all(), key=lambda problem: (POINTS[problem.difficulty], problem.name))
    present = {problem.topic for problem in problems}
    topics = [topic for topic in TOPIC_TITLES if topic in present] + sorted(present - TOPIC_TITLES.keys())
    now = timezone.now()
    tonight = now.astimezone(course.zone).replace(hour=23, minute=59, second=0, microsecond=0)
    for index, topic in enumerate(topics):
        assignment = Assignment(
            course=course,
            title=TOPIC_TITLES.get(topic, topic.replace("-", " ").capitalize()),
            opens_at=now.replace(second=0, microsecond=0),
            due_at=tonight + timedelta(weeks=4 + 2 * index),
            # The first assignment is a warm-up, with its solutions and practice open from the start.
            solutions_shown=SolutionsShown.FINISHED if index else SolutionsShown.ALWAYS,
        )
        save_audited(assignment, actor=None)
        for position, problem in enumerate((each for each in problems if each.topic == topic), start=1):
            points = POINTS[problem.difficulty]
            item = Item(assignment=assignment, version=problem.newest_version(), position=position, points=points)
            save_audited(item, actor=None)


def _password() -> str:
    return "-".join("".join(secrets.choice(CLEAR_CHARACTERS) for _ in range(4)) for _ in range(4))
