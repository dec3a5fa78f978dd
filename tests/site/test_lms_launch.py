import time
from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from courseware.accounts.models import Identity, User
from courseware.lms.models import Platform
from tests.lms_platform import ASSISTANT, CLIENT, INSTRUCTOR, LEARNER, LTI, ROLE, RefusalError, rsa_key
from tests.site.campus import change, signed_in, words
from tests.site.lms_visits import OWN_WINDOW, begin, finish, launch, user_of


def test_student_lands_in_the_assignment_as_the_same_person_each_time(lms, link, course, wall):
    lms.enrol("spring", "ada", name="<b>Ada</b> Ñandú")
    page = launch(lms, "spring", "ada", link)
    assert page.wsgi_request.path == wall.assignment.get_absolute_url()
    assert "&lt;b&gt;Ada&lt;/b&gt; Ñandú" in page.text
    assert page.wsgi_request.user.enrolments.values_list("course", "role").get() == (course.pk, "student")
    lms.enrol("spring", "ada", email="renamed@lms.example.edu")
    assert launch(lms, "spring", "ada", link).wsgi_request.user == page.wsgi_request.user


def test_launch_replaces_whoever_was_signed_in(lms, link, instructor):
    assert launch(lms, "spring", "ada", link, signed_in(instructor)).wsgi_request.user == user_of("ada")


def test_email_alone_never_opens_an_account(lms, link, student):
    lms.enrol("spring", "mallory", email=student.email.upper())
    page = launch(lms, "spring", "mallory", link)
    assert not page.wsgi_request.user.is_authenticated
    assert not student.identities.exists()


def test_same_subject_from_another_issuer_is_somebody_else(lms, link, student):
    Identity.objects.create(user=student, issuer="https://other.example.edu", subject="ada")
    assert launch(lms, "spring", "ada", link).wsgi_request.user.full_name == "Ada"


def test_roles_come_from_the_course_alone(lms, link, student, course):
    Identity.objects.create(user=student, issuer=lms.address, subject="sam")
    elsewhere = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
    for roles, role in [
        ([f"{ROLE}/Learner#NonCreditLearner"], "student"),
        ([*INSTRUCTOR, f"{ROLE}/Instructor#Grader"], "assistant"),
        (ASSISTANT, "assistant"),
        ([elsewhere, *LEARNER], "student"),
        (["Instructor"], "instructor"),
    ]:
        lms.enrol("spring", "sam", roles)
        assert launch(lms, "spring", "sam", link).status_code == 200
        assert course.enrolments.get(user=student).role == role
    for roles in ([elsewhere], [f"{ROLE}#Mentor"], []):
        lms.enrol("spring", "visitor", roles)
        assert "you are neither" in words(launch(lms, "spring", "visitor", link))
    assert not Identity.objects.filter(subject="visitor").exists()


def test_last_instructor_keeps_the_course_when_switching_role(lms, link, instructor):
    lms.enrol("spring", "teacher", LEARNER)
    launch(lms, "spring", "teacher", link)
    assert instructor.enrolments.get().role == "instructor"


def test_student_dropped_here_or_barred_is_told(lms, link):
    launch(lms, "spring", "ada", link)
    user_of("ada").enrolments.update(is_active=False)
    assert "You were dropped" in words(launch(lms, "spring", "ada", link))
    User.objects.filter(pk=user_of("ada").pk).update(is_active=False)
    page = launch(lms, "spring", "ada", link)
    assert (page.status_code, page.wsgi_request.user.is_authenticated) == (403, False)


def test_unopened_assignment_says_when_it_opens(lms, link, wall):
    change(wall, opens_at=timezone.now() + timedelta(days=1))
    assert "not open yet It opens" in words(launch(lms, "spring", "ada", link))


def test_each_bad_token_gets_its_own_refusal(lms, link):
    now = int(time.time())
    cases = [
        ({"aud": "another-tool"}, "meant for another tool"),
        ({"aud": ["another-tool", CLIENT], "azp": CLIENT}, "meant for another tool"),
        ({"azp": "another-tool"}, "meant for another tool"),
        ({"iss": "https://other.example.edu"}, "another issuer"),
        ({"exp": now - 90}, "has expired"),
        ({"iat": now + 3600}, "dated in the future"),
        ({"exp": None}, "lacks the claim “exp”"),
        ({"sub": None}, "lacks the claim “sub”"),
        ({"sub": "a\0b"}, "cannot be stored"),
        ({"nonce": "another"}, "made for another launch"),
        ({f"{LTI}deployment_id": ["x"]}, "is not listed"),
        ({f"{LTI}deployment_id": "deployment-9"}, "“deployment-9” is not listed"),
        ({f"{LTI}version": "1.1"}, "Incorrect version"),
        ({f"{LTI}message_type": "LtiStartProctoring"}, "no messages of the type"),
        ({f"{LTI}resource_link": "text"}, "not valid LTI 1.3"),
        ({f"{LTI}context": None}, "only from inside a course"),
    ]
    for changes, words_shown in cases:
        client, asked = begin(lms, "spring", "ada", link)
        claims = {name: value for name, value in (lms.claims(asked) | changes).items() if value is not None}
        page = finish(client, asked, lms.sign(claims))
        assert (page.status_code, words_shown in words(page)) == (403, True), (changes, words(page))
    assert not Identity.objects.filter(subject="ada").exists()
    assert Platform.objects.get().refused_deployment == "deployment-9"


def test_audience_may_be_a_list_of_this_tool_alone(lms, link):
    client, asked = begin(lms, "spring", "ada", link)
    claims = lms.claims(asked) | {"aud": [CLIENT], "azp": CLIENT}
    assert finish(client, asked, lms.sign(claims)).wsgi_request.user == user_of("ada")


def test_wrong_or_missing_signature_is_refused(lms, link):
    client, asked = begin(lms, "spring", "ada", link)
    forged = lms.sign(lms.claims(asked), rsa_key("signing"))
    unsigned = f"eyJhbGciOiJub25lIiwia2lkIjoiZmlyc3QifQ.{forged.split('.')[1]}."  # alg: none, kid: first
    for token in (forged, unsigned):
        assert "not signed with any key" in words(finish(client, asked, token))
    assert "not a token that can be read" in words(finish(client, asked, "a.b"))
    assert "did not begin here" in words(finish(client, asked | {"state": "x"}, lms.sign(lms.claims(asked))))


def test_replay_is_refused_even_with_its_cookie(lms, link):
    client, asked = begin(lms, "spring", "ada", link)
    thief, token = Client(), lms.sign(lms.claims(asked))
    thief.cookies.load({name: each.value for name, each in client.cookies.items()})
    assert finish(client, asked, token).status_code == 200
    page = finish(thief, asked, token)
    assert "already been used" in words(page)
    assert not page.wsgi_request.user.is_authenticated


def test_launch_cannot_be_finished_in_another_browser(lms, link):
    _, asked = begin(lms, "spring", "ada", link)
    assert "began in another browser" in words(finish(Client(), asked, lms.sign(lms.claims(asked))))


def test_ticket_serves_only_its_own_person(lms, link, student):
    address = launch(lms, "spring", "teacher", link).redirect_chain[0][0]
    assert "for another account" in words(signed_in(student).get(address))
    assert student.enrolments.get().role == "student"


def test_lms_may_change_its_key_and_be_down_for_a_while(lms, link):
    Platform.objects.update(key_set_at=timezone.now() - timedelta(minutes=1))
    lms.key = rsa_key("second")
    assert launch(lms, "spring", "ada", link).status_code == 200
    assert launch(lms, "spring", "ada", link).status_code == 200
    assert lms.calls.count("/keys") == 2

    def down(path, body):
        raise RefusalError(503, "")

    lms.obstacle = down
    Platform.objects.update(key_set_at=timezone.now() - timedelta(hours=2))
    assert launch(lms, "spring", "ada", link).status_code == 200
    Platform.objects.update(key_set_at=timezone.now() - timedelta(days=2))
    assert "public keys could not be fetched. The LMS replied 503" in words(launch(lms, "spring", "ada", link))


@pytest.mark.parametrize("headers", [{"Sec-Fetch-Dest": "iframe"}, {}])
def test_frame_gets_a_way_into_a_new_window(lms, link, client, headers):
    page = client.post("/lti/login/", lms.login_request("spring", "ada", link), headers=headers)
    assert "X-Frame-Options" not in page.headers
    assert "frame-ancestors *" in page.headers["Content-Security-Policy"]
    assert client.get(page.context["address"]).url.startswith(f"{lms.address}/auth?")


def test_unknown_or_switched_off_lms_is_named(lms, link, client):
    asked = lms.login_request("spring", "ada", link)
    assert "client “x”) is not registered" in words(client.post("/lti/login/", asked | {"client_id": "x"}))
    del asked["client_id"]
    assert client.post("/lti/login/", asked, headers=OWN_WINDOW).status_code == 303
    Platform.objects.update(is_active=False)
    assert "switched off" in words(client.post("/lti/login/", asked))
    assert "said: “login_required”" in words(client.post(reverse("lti_launch"), {"error": "login_required"}))


def test_teacher_is_asked_about_an_existing_account(lms, link):
    lms.enrol("spring", "colleague", INSTRUCTOR)
    assert not launch(lms, "spring", "colleague", link).wsgi_request.user.is_authenticated
