"""The bank as one course sees it: the shared versions and its own corrections. Nothing here loads a problem file."""

import html
import re
from collections import defaultdict
from collections.abc import Iterable

from django.db.models import Q, QuerySet

from courseware.bank.models import Problem, ProblemVersion
from courseware.courses.models import Course
from solver import problem as solver

DIFFICULTIES = ("introductory", "intermediate", "advanced")
# In the order in which they are usually taught.
TOPIC_TITLES = {
    "basics": "The basics",
    "conduction": "Conduction",
    "convection": "Convection",
    "internal-flow": "Internal flow",
    "radiation": "Radiation",
    "exchangers": "Heat exchangers",
}
_MATH = r"<math[^>]*>(?s:(?!</math>).)*</math>"


def topic_title(topic: str) -> str:
    return TOPIC_TITLES.get(topic, topic.replace("-", " ").capitalize())


def in_teaching_order(topics: Iterable[str]) -> list[str]:
    present = set(topics)
    return [topic for topic in TOPIC_TITLES if topic in present] + sorted(present - TOPIC_TITLES.keys())


def versions_for(course: Course) -> QuerySet[ProblemVersion]:
    return ProblemVersion.objects.filter(Q(course=None) | Q(course=course))


def offered_versions(course: Course, problems: QuerySet[Problem]) -> list[ProblemVersion]:
    """For each problem, the course's own newest correction or else the newest shared version; easier ones first."""
    versions = versions_for(course).filter(problem__in=problems).select_related("problem").defer("text")
    ranked = sorted(versions, key=lambda version: (version.course_id is not None, version.number))
    offered = list({version.problem_id: version for version in ranked}.values())
    topics = in_teaching_order(version.problem.topic for version in offered)
    return sorted(
        offered,
        key=lambda each: (
            topics.index(each.problem.topic),
            DIFFICULTIES.index(each.problem.difficulty),
            each.problem.name,
        ),
    )


def search(words: str = "", topic: str = "", difficulty: str = "") -> QuerySet[Problem]:
    """Problems that have every one of the words in their title, name or statement."""
    problems = Problem.objects.all()
    for word in words.split():
        problems = problems.filter(Q(title__icontains=word) | Q(name__icontains=word) | Q(statement__icontains=word))
    if topic:
        problems = problems.filter(topic=topic)
    return problems.filter(difficulty=difficulty) if difficulty else problems


def newer_versions(course: Course, versions: Iterable[ProblemVersion]) -> dict[int, ProblemVersion]:
    """By a version's id, the newest that the course may use, where that has a different text and came later."""
    versions = list(versions)
    rivals = versions_for(course).filter(problem__in={version.problem_id for version in versions}).defer("text")
    histories: dict[int, list[ProblemVersion]] = defaultdict(list)
    for rival in rivals.order_by("created_at", "number"):
        histories[rival.problem_id].append(rival)
    newest = {version: histories[version.problem_id][-1] for version in versions}
    return {old.pk: new for old, new in newest.items() if new.content_hash != old.content_hash}


def plain_statement(problem: solver.Problem) -> str:
    markup = problem.statement.html(solver.reference_variant(problem))
    # "L = 0.3 m thick" becomes "0.3 m thick". Mathematics that has no one-line form becomes an ellipsis.
    markup = re.sub(f"{_MATH} = ", "", markup)
    markup = re.sub(_MATH, lambda math: "…" if re.search("<m(frac|sup|sqrt)", math[0]) else math[0], markup)
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())
