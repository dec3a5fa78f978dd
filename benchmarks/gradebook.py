"""The gradebook's pages and exports with 3,000 students beside 300, at the end of a term, on a throw-away database."""

# Models can be imported only once Django is set up.
# ruff: noqa: E402

import atexit
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable
from datetime import timedelta
from decimal import Decimal
from pathlib import Path
from random import Random
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
os.environ["DJANGO_SETTINGS_MODULE"] = "courseware.settings"
os.environ["HEATWORK_DATA"] = _data = tempfile.mkdtemp(prefix="heatwork-benchmark-")
os.environ.pop("DATABASE_URL", None)
atexit.register(shutil.rmtree, _data, ignore_errors=True)

import django

django.setup()

from django.conf import settings
from django.db import connection, transaction
from django.test import Client, override_settings
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from courseware.accounts.models import User
from courseware.assignments.models import Assignment, Extension, Item, Variant
from courseware.bank.actions import publish_version
from courseware.bank.loading import load_version
from courseware.bank.models import Problem, ProblemVersion
from courseware.courses.access import class_list
from courseware.courses.models import Course, Enrolment, Role, Section
from courseware.gradebook.gc_pause import gc_paused
from courseware.grading.models import Override, Submission
from courseware.schema import migrate
from solver.problem import bundled_sources, draw_variant

SIZES = (300, 3000)
WEEKS = 12
PROBLEMS = ("brick-wall", "chip-on-board", "finned-heat-sink")
STARTED, RIGHT, LATE, HINTED, EXTENDED, OVERRIDDEN = 0.92, 0.7, 0.06, 0.15, 0.03, 0.02
MOST_ATTEMPTS = 5


def build_course(size: int, versions: list[ProblemVersion]) -> Enrolment:
    """A term of weekly homework, all past its due date. Returns the instructor."""
    random = Random(size)
    course = Course.objects.create(title="Heat Transfer", code=f"ME {size}")
    teacher = Enrolment.objects.create(
        course=course, user=User.objects.create_user(f"instructor{size}"), role=Role.INSTRUCTOR
    )
    sections = [Section.objects.create(course=course, name=f"Section {n + 1}") for n in range(size // 100)]
    users = User.objects.bulk_create(
        User(username=f"s{size}-{n}", full_name=f"Student {n:04}", email=f"s{size}-{n}@example.edu")
        for n in range(size)
    )
    Enrolment.objects.bulk_create(
        Enrolment(course=course, user=user, section=sections[n % len(sections)], student_id=f"{n:07}")
        for n, user in enumerate(users)
    )
    for week in range(WEEKS):
        due = timezone.now() - timedelta(weeks=WEEKS - week)
        assignment = Assignment.objects.create(
            course=course,
            title=f"Week {week + 1}",
            opens_at=due - timedelta(weeks=1),
            due_at=due,
            late_until=due + timedelta(days=2),
            hint_cost=10,
        )
        Extension.objects.bulk_create(
            Extension(assignment=assignment, student=user, due_at=due + timedelta(days=3))
            for user in random.sample(users, round(EXTENDED * size))
        )
        Override.objects.bulk_create(
            Override(student=user, assignment=assignment, author=teacher.user, reason="Appeal", points=Decimal(25))
            for user in random.sample(users, round(OVERRIDDEN * size))
        )
        for version in versions:
            _answer(Item.objects.create(assignment=assignment, version=version), users, random)
    return teacher


def _answer(item: Item, users: list[User], random: Random) -> None:
    """Straight into the tables: making a model for each of some 600,000 answers would take minutes."""
    inputs = draw_variant(load_version(item.version), 1).inputs
    variants = Variant.objects.bulk_create(
        Variant(student=user, item=item, version=item.version, seed=1, inputs=inputs)
        for user in users
        if random.random() < STARTED
    )
    last = Submission.objects.order_by("id").last()
    number, submissions, markings = last.pk if last else 0, [], []
    early, late = (
        [connection.ops.adapt_datetimefield_value(item.assignment.due_at + n * step) for n in range(1, 200)]
        for step in (timedelta(minutes=-10), timedelta(minutes=10))
    )
    for variant in variants:
        at = random.choice(late if random.random() < LATE else early)
        for part in item.version.weights:
            hinted = random.random() < HINTED
            for attempt in range(1, MOST_ATTEMPTS + 1):
                number += 1
                verdict = "correct" if random.random() < RIGHT else "incorrect"
                submissions.append((number, variant.pk, part, attempt, "1.25 kW", ".", at, hinted, False))
                markings.append((number, "submitted", verdict, "1.25 kW", "", "", at))
                if verdict == "correct":
                    break
    with connection.cursor() as cursor:
        cursor.executemany(
            "INSERT INTO grading_submission (id, variant_id, part, attempt, text, decimal_mark, submitted_at, "
            "after_hint, collected) VALUES (%s, %s, %s, %s, %s, %s, %s, %s, %s)",
            submissions,
        )
        cursor.executemany(
            "INSERT INTO grading_marking (submission_id, reason, verdict, read_as, message, slip, marked_at) "
            "VALUES (%s, %s, %s, %s, %s, %s, %s)",
            markings,
        )


def requests(teacher: Enrolment) -> dict[str, Callable[[], Any]]:
    client = Client(headers={"host": "localhost"})
    client.force_login(teacher.user, "allauth.account.auth_backends.AuthenticationBackend")
    course, students = teacher.course, list(class_list(teacher.course))
    assignments = list(course.assignments.all())
    scores = reverse("course_scores", args=[course.pk])
    canvas: dict[str, Any] = {"step": "download", "assignments": [each.pk for each in assignments]}
    return {
        "gradebook": lambda: client.get(scores),
        "sorted by total": lambda: client.get(scores, {"sort": "total"}),
        "one section of 100": lambda: client.get(scores, {"section": students[0].section_id or ""}),
        "one assignment": lambda: client.get(reverse("assignment_scores", args=[assignments[0].pk])),
        "one student": lambda: client.get(reverse("student_scores", args=[course.pk, students[0].user_id])),
        "xlsx": lambda: client.get(scores, {"download": "xlsx"}),
        "CSV for Canvas": lambda: client.get(reverse("export_to_lms", args=[course.pk, "canvas"]), canvas),
    }


def measure(request: Callable[[], Any]) -> str:
    """Wall time, process time and queries: the best of three runs, or of as many as start within two seconds."""
    runs: list[tuple[float, float]] = []
    while len(runs) < 3 and sum(run[0] for run in runs) < 2:
        wall, process = time.perf_counter(), time.process_time()
        with CaptureQueriesContext(connection) as queries:
            response = request()
        runs.append((time.perf_counter() - wall, time.process_time() - process))
        if response.status_code != 200:
            sys.exit(f"{response.request['PATH_INFO']} answered {response.status_code}")
    return f"{min(run[0] for run in runs):9.2f}{min(run[1] for run in runs):9.2f}{len(queries):9}"


def main() -> None:
    migrate()
    Path(settings.STATIC_ROOT).mkdir()
    for name in PROBLEMS:
        publish_version(name, bundled_sources()[name].text)
    versions = [Problem.objects.get(name=name).newest_version() for name in PROBLEMS]
    with gc_paused(), transaction.atomic():
        teachers = [build_course(size, versions) for size in SIZES]
    print(f"{WEEKS} assignments of {len(PROBLEMS)} problems, on SQLite; times in seconds")
    counts = (Submission.objects.filter(variant__item__assignment__course=each.course).count() for each in teachers)
    print(f"{'':22}" + "".join(f"{f'{size:,} students':>27}" for size in SIZES))
    print(f"{'':22}" + "".join(f"{f'{count:,} answers':>27}" for count in counts))
    print(f"{'':22}" + f"{'wall':>9}{'process':>9}{'queries':>9}" * len(SIZES))
    by_size = [requests(teacher) for teacher in teachers]
    # Static files have not been collected here.
    with override_settings(
        STORAGES={"staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}}
    ):
        # The first request loads the templates.
        by_size[0]["gradebook"]()
        for name in by_size[0]:
            print(f"{name:22}" + "".join(measure(each[name]) for each in by_size), flush=True)


if __name__ == "__main__":
    main()
