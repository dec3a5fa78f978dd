from datetime import UTC, datetime

import pytest
from django.contrib import admin
from django.contrib.auth.models import Permission
from django.urls import reverse

from courseware.accounts.models import User
from courseware.assignments.models import Assignment, Item, Variant
from courseware.bank.actions import publish_version
from courseware.bank.models import ProblemVersion
from courseware.courses.actions import save_audited
from courseware.courses.models import AuditEntry, Course
from courseware.grading.models import Submission
from tests.site.campus import PASSWORD, bundled_version, signed_in, words


@pytest.fixture
def office(db):
    return signed_in(User.objects.create_superuser("admin"))


def address(model, view, *args):
    return reverse(f"admin:{model._meta.app_label}_{model._meta.model_name}_{view}", args=args)


def assignment_form(course, *rows, **fields):
    form = {
        "course": course.pk,
        "title": "Week 1",
        "opens_at_0": "2020-01-01",
        "opens_at_1": "09:00",
        "due_at_0": "2099-07-01",
        "due_at_1": "23:59",
        "attempts_per_part": 3,
        "carried_credit": 100,
        "solutions_shown": "after_due",
        "allow_practice": "on",
        "items-TOTAL_FORMS": len(rows),
        "items-INITIAL_FORMS": sum("id" in row for row in rows),
    }
    for number, row in enumerate(rows):
        form |= {f"items-{number}-{name}": value for name, value in {"points": 10, "position": 0, **row}.items()}
    return form | fields


def row_of(item, **fields):
    return {"id": item.pk, "problem": item.version.problem_id, "version_number": item.version.number, **fields}


def test_every_list_can_be_searched_and_every_row_opened(office, desk, course):
    desk.solve_wall()
    course.decimal_mark = ","
    save_audited(course, actor=None)
    for model in admin.site._registry:
        assert office.get(address(model, "changelist")).status_code == 200
        assert office.get(address(model, "changelist"), {"q": "wall"}).status_code == 200
        if row := model.objects.first():
            assert office.get(address(model, "change", row.pk)).status_code == 200


def test_search_and_filters_narrow_the_lists(office, desk, instructor):
    desk.submit("q", desk.flux(1.4))
    desk.submit("Q", desk.loss())

    def found(model, **query):
        return list(office.get(address(model, "changelist"), query).context["cl"].result_list)

    assert found(User, q="example.edu") == [desk.user]
    assert found(User, enrolments__role__exact="instructor") == [instructor]
    assert [submission.part for submission in found(Submission, verdict="incorrect")] == ["q"]


@pytest.mark.parametrize("model", [ProblemVersion, Variant, Submission, AuditEntry])
def test_history_is_read_only(office, desk, course, model):
    desk.solve_wall()
    course.decimal_mark = ","
    save_audited(course, actor=None)
    pk = model.objects.first().pk
    for url in address(model, "add"), address(model, "change", pk), address(model, "delete", pk):
        assert office.post(url, {"post": "yes"}).status_code == 403


@pytest.mark.parametrize(
    ("username", "email", "complaint"),
    [
        ("STUDENT", "", "already exists"),
        ("other", "Student@example.edu", "already signs in with this email"),
        ("student@example.edu", "", "another user's email"),
    ],
)
def test_two_users_cannot_share_a_sign_in(office, student, username, email, complaint):
    form = {"username": username, "email": email, "password1": PASSWORD, "password2": PASSWORD}
    assert complaint in words(office.post(address(User, "add"), form))


def test_new_user_needs_no_email(office):
    office.post(address(User, "add"), {"username": "NewUser", "password1": PASSWORD, "password2": PASSWORD})
    assert User.objects.get(username="newuser").check_password(PASSWORD)


def test_course_needs_a_real_time_zone(office):
    form = {"title": "Statics", "time_zone": "Mars/Olympus", "decimal_mark": "."}
    assert "name of a time zone" in words(office.post(address(Course, "add"), form))


def test_new_assignment_takes_the_newest_version_and_the_courses_zone(office, course):
    first = bundled_version("brick-wall")
    second = publish_version("brick-wall", first.text + "\n# Revised.\n")
    office.post(address(Assignment, "add"), assignment_form(course, {"problem": first.problem_id}))
    item = Item.objects.get()
    assert item.version == second
    # Chicago is six hours behind UTC in winter and five in summer.
    assert item.assignment.opens_at == datetime(2020, 1, 1, 15, 0, tzinfo=UTC)
    assert item.assignment.due_at == datetime(2099, 7, 2, 4, 59, tzinfo=UTC)
    assert 'value="23:59:00"' in office.get(address(Assignment, "change", item.assignment_id)).text
    assert set(AuditEntry.objects.values_list("subject_type", "action")) == {
        ("assignment", "created"),
        ("item", "created"),
    }


def test_added_problems_go_last(office, course, wall):
    added = [
        {"problem": bundled_version(name).problem_id, "position": ""} for name in ("finned-heat-sink", "chip-on-board")
    ]
    form = assignment_form(course, row_of(wall, position=4), *added)
    office.post(address(Assignment, "change", wall.assignment_id), form)
    order = [(item.position, item.version.problem.name) for item in Item.objects.all()]
    assert order == [(4, "brick-wall"), (5, "finned-heat-sink"), (6, "chip-on-board")]


def test_problem_picker_searches_the_bank(office, wall):
    bundled_version("chip-on-board")
    query = {"app_label": "bank", "model_name": "problemversion", "field_name": "problem", "term": "brick"}
    results = office.get(reverse("admin:autocomplete"), query).json()["results"]
    assert [result["id"] for result in results] == [str(wall.version.problem_id)]


def test_due_date_must_follow_opening(office, course):
    response = office.post(address(Assignment, "add"), assignment_form(course, due_at_0="2019-01-01"))
    assert "must come after the opening date" in words(response)


def test_changes_to_deadline_and_policy_are_logged(office, course, wall):
    form = assignment_form(course, row_of(wall, points=20), carried_credit=50)
    for _ in range(2):
        assert office.post(address(Assignment, "change", wall.assignment_id), form).status_code == 302
    item, assignment = AuditEntry.objects.all()
    assert (assignment.actor.username, assignment.course) == ("admin", course)
    assert assignment.changes["due_at"][1] == "2099-07-02T04:59:00+00:00"
    assert assignment.changes["carried_credit"] == [100, 50]
    assert item.changes == {"points": ["10.00", "20.00"]}


def test_changes_of_role_and_removals_are_logged(office, student):
    enrolment = student.enrolments.get()
    office.post(address(enrolment, "change", enrolment.pk), {"role": "assistant", "is_active": "on", "extra_time": 0})
    removal = {"action": "delete_selected", "_selected_action": enrolment.pk, "post": "yes"}
    office.post(address(enrolment, "changelist"), removal)
    deleted, changed = AuditEntry.objects.all()
    assert changed.changes == {"role": ["student", "assistant"]}
    assert (deleted.action, deleted.changes["role"]) == ("deleted", ["assistant", None])


def test_log_outlives_a_deleted_course(office, course):
    office.post(address(Course, "delete", course.pk), {"post": "yes"})
    assert not Course.objects.exists()
    assert "Heat Transfer" in words(office.get(address(AuditEntry, "changelist")))
    assert office.get(address(AuditEntry, "change", AuditEntry.objects.get().pk)).status_code == 200


def test_version_changes_only_on_request_and_never_under_work(office, course, student, wall):
    second = publish_version("brick-wall", wall.version.text + "\n# Revised.\n")

    def save(**row):
        form = assignment_form(course, row_of(wall, **row))
        response = office.post(address(Assignment, "change", wall.assignment_id), form)
        wall.refresh_from_db()
        return words(response)

    save(points=12)
    assert wall.version.number == 1
    assert "newest version is 2" in save(version_number=7)
    save(version_number="")
    assert wall.version == second

    signed_in(student).get(wall.get_absolute_url())
    assert "already opened this problem" in save(version_number=1)
    assert "already opened this problem" in save(problem=bundled_version("chip-on-board").problem_id)
    assert wall.version == second


@pytest.mark.parametrize("answered", [False, True])
def test_problem_can_be_removed_until_it_is_answered(office, desk, course, wall, answered):
    if answered:
        desk.solve_wall()
    form = assignment_form(course, row_of(wall, DELETE="on"))
    response = office.post(address(Assignment, "change", wall.assignment_id), form)
    assert response.status_code == (200 if answered else 302)
    assert Item.objects.exists() == answered


def test_staff_who_may_only_look_see_the_assigned_problems(wall):
    clerk = User.objects.create_user("clerk", is_staff=True)
    clerk.user_permissions.set(Permission.objects.filter(codename__in=["view_assignment", "view_item"]))
    page = signed_in(clerk).get(address(Assignment, "change", wall.assignment_id))
    assert f"{wall.version.title}, version 1" in words(page)
