import pytest

from courseware.courses.models import Course
from tests.site.campus import Desk, assign, enrol


@pytest.fixture
def course(db):
    return Course.objects.create(title="Heat Transfer", code="ME 315", time_zone="America/Chicago")


@pytest.fixture
def student(course):
    return enrol(course, "student", full_name="Test Student", email="student@example.edu")


@pytest.fixture
def instructor(course):
    return enrol(course, "instructor", "instructor", full_name="Test Instructor")


@pytest.fixture
def wall(course):
    """brick-wall for 10 points, with three attempts a part and solutions after the due date."""
    return assign(course, "brick-wall")[0]


@pytest.fixture
def desk(student, wall):
    return Desk(student, wall)
