from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from courseware.assignments.schedule import Schedule
from courseware.grading.models import Verdict
from courseware.grading.scoring import Marked, score_problem
from tests.site.campus import Desk, assign, change, enrol, signed_in, words


def test_every_page_shows_the_same_score(desk, course, student, instructor, wall):
    change(wall, carried_credit=75)
    desk.submit("q", desk.flux(1.4))
    desk.submit("Q", desk.loss(1.4))
    for page in desk.client.get("/"), desk.client.get(wall.assignment.get_absolute_url()), desk.page():
        assert "3.75 of 10 points" in words(page)
    teacher = signed_in(instructor)
    for address in reverse("course_scores", args=[course.pk]), reverse("assignment_scores", args=[wall.assignment_id]):
        assert "Test Student student 3.75 3.75" in words(teacher.get(address))
    assert "3.75 of 10 points" in words(teacher.get(reverse("student_work", args=[wall.assignment_id, student.pk])))


def test_parts_share_points_by_weight(wall):
    right = [Marked(Verdict.CORRECT, wall.assignment.opens_at)]
    assert score_problem(wall, Schedule(wall.assignment), {"a": 1, "b": 3}, {"b": right}).earned == Decimal("7.5")
    assert (
        score_problem(wall, Schedule(wall.assignment), dict.fromkeys("abc", 1), dict.fromkeys("abc", right)).earned
        == 10
    )


def test_instructor_sees_answers_as_typed_and_as_read(desk, student, instructor, wall):
    desk.submit("Q", "9,5e2kW")
    page = signed_in(instructor).get(reverse("student_work", args=[wall.assignment_id, student.pk]))
    assert "9,5e2kW 950 kW Incorrect" in words(page)


def test_average_counts_current_students_only(desk, course, instructor, wall):
    desk.solve_wall()
    Desk(instructor, wall).solve_wall()
    enrol(course, "idle")
    dropped = enrol(course, "leaver")
    Desk(dropped, wall).solve_wall()
    dropped.enrolments.update(is_active=False)
    page = words(signed_in(instructor).get(reverse("course_scores", args=[course.pk])))
    table = page.partition("Points earned by each student")[2]
    assert "leaver Dropped 10 10 Class average 5 5" in table
    assert "instructor" not in table.lower()


@pytest.mark.parametrize("name", ["course_scores", "assignment_scores"])
def test_query_count_does_not_grow_with_the_class(desk, course, instructor, wall, name):
    teacher = signed_in(instructor)
    address = reverse(name, args=[course.pk if name == "course_scores" else wall.assignment_id])

    def count_queries():
        with CaptureQueriesContext(connection) as queries:
            assert teacher.get(address).status_code == 200
        return len(queries)

    desk.solve_wall()
    with_one = count_queries()
    assign(course, "chip-on-board", "finned-heat-sink", title="Week 2")
    for number in range(12):
        Desk(enrol(course, f"student{number}"), wall).solve_wall()
    assert count_queries() == with_one
