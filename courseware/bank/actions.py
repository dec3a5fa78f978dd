from copy import copy
from hashlib import sha256

from django.db import transaction

from courseware.bank.catalogue import plain_statement
from courseware.bank.loading import load_text
from courseware.bank.models import Problem, ProblemVersion
from courseware.courses.models import Course
from solver.problem import bundled_sources


def sync_bundled_problems() -> list[ProblemVersion]:
    """Add a version for each bundled file that is new or changed. Assignments keep the versions they have."""
    versions = (publish_version(source.name, source.text) for source in bundled_sources().values())
    return [version for version in versions if version]


def publish_version(name: str, text: str) -> ProblemVersion | None:
    """Make `text` the problem's newest version; None if it already is. A faulty text raises ProblemError."""
    content_hash = sha256(text.encode()).hexdigest()
    if _newest(name)[1] == content_hash:
        return None
    loaded = load_text(name, text)
    searched = {
        "title": loaded.title,
        "topic": loaded.topic,
        "difficulty": loaded.difficulty,
        "statement": plain_statement(loaded),
    }
    with transaction.atomic():
        # This locks the problem's row, so two servers that start together add one version between them.
        problem, _ = Problem.objects.update_or_create(name=name, defaults=searched)
        number, newest_hash = _newest(name)
        if newest_hash == content_hash:
            return None
        version = ProblemVersion(
            problem=problem,
            number=number + 1,
            text=text,
            content_hash=content_hash,
            title=loaded.title,
            part_weights=[[part.name, part.weight] for part in loaded.parts],
        )
        version.save()
    return version


@transaction.atomic
def copy_version(version: ProblemVersion, course: Course) -> ProblemVersion:
    """Give a course its own copy of another course's correction. It keeps its date, so it is no newer than it was."""
    problem = Problem.objects.select_for_update().get(pk=version.problem_id)
    twin = copy(version)
    twin.pk, twin._state.adding = None, True
    twin.course, twin.number = course, _newest(problem.name)[0] + 1
    twin.save()
    return twin


def _newest(name: str) -> tuple[int, str]:
    """The highest number, courses' own corrections included, and the hash of the newest shared version."""
    versions = ProblemVersion.objects.filter(problem__name=name).order_by("-number")
    shared = versions.filter(course=None).values_list("content_hash", flat=True).first()
    return versions.values_list("number", flat=True).first() or 0, shared or ""
