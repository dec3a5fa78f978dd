"""No acknowledged answer is lost or doubled, whatever happens while a class is submitting."""

import json
import re
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Barrier
from urllib.parse import urlencode

import pytest

from tests.faults.audit import audit
from tests.faults.classroom import AT_ONCE, CSRF_SECRET, Classroom, fetch, hidden_fields
from tests.faults.records import ATTEMPTS
from tests.install.processes import PATIENCE_S, wait_until

HEALTHY = (200, {"database": "ok", "jobs": "ok"})


def health(site):
    reply = fetch(site.port, "/health")
    return reply.status, json.loads(reply.text)


def test_server_is_killed(site):
    classroom = Classroom(site, site.set_homework())
    with classroom.at_work():
        assert classroom.failures == []
        with site.frozen_in_a_write():
            site.kill()
        site.start()
    assert set(classroom.failures) == {None}
    audit(classroom)


@pytest.mark.parametrize("site", ["postgresql"], indirect=True)
def test_postgresql_crashes_and_restarts(site):
    classroom = Classroom(site, site.set_homework())
    with classroom.at_work():
        assert classroom.failures == []
        with site.frozen_in_a_write():
            site.cluster.crash()
        wait_until(lambda: len(classroom.failures) >= 2 * AT_ONCE)
        page = fetch(site.port, "/", classroom.homework.instructor_session)
        assert (page.status, page.headers["retry-after"]) == (503, "10")
        assert "Heatwork is unavailable" in page.text
        wait_until(lambda: health(site) == (503, {"database": "unreachable", "jobs": "unknown"}))
        site.cluster.start()
    assert set(classroom.failures) == {503}
    wait_until(lambda: health(site) == HEALTHY)
    audit(classroom)


def test_database_cannot_be_written(site):
    classroom = Classroom(site, site.set_homework())
    with classroom.at_work():
        assert classroom.failures == []
        with site.unwritable():
            wait_until(lambda: len(classroom.failures) >= AT_ONCE)
            wait_until(lambda: health(site)[0] == 503)
            assert health(site)[1]["database"] == "unwritable"
            reader = classroom.homework.students[-1]
            assert fetch(site.port, f"/problems/{classroom.homework.item}/", reader.session).status == 200
    assert set(classroom.failures) == {503}
    wait_until(lambda: health(site) == HEALTHY)
    audit(classroom)


def test_twenty_posts_to_two_servers_share_one_last_attempt(site):
    classroom = Classroom(site, site.set_homework(4))
    together = Barrier(20, timeout=PATIENCE_S)

    def race(student, number):
        together.wait()
        return classroom.submit(student, "q", 3 + number / 10, ports[number % 2])

    with site.second_server() as second, ThreadPoolExecutor(20) as pool:
        ports = site.port, second.port
        for student in classroom.homework.students:
            for number in range(ATTEMPTS - 1):
                classroom.submit(student, "q", 1.4 + number / 10, ports[number % 2])
            sendings = list(pool.map(race, [student] * 20, range(20)))
            assert classroom.failures == []
            assert [each.acknowledgement for each in sendings if each.acknowledgement] == [(ATTEMPTS, "incorrect")]
            assert sum("You have used all your attempts" in each.reply.text for each in sendings) == 19
    audit(classroom)


def test_answers_arrive_during_a_regrade(site):
    classroom = Classroom(site, site.set_homework())
    address = f"/problems/{classroom.homework.item}/regrade/"
    visit = partial(fetch, site.port, session=classroom.homework.instructor_session)

    def send(page, fields):
        """Post the page's form, and return the page that its job ends at."""
        progress = visit(address, form=hidden_fields(page) | fields).headers["location"]
        deadline = time.monotonic() + PATIENCE_S
        while re.search("(Regrading|Preparing the preview) ·", (ended := visit(progress)).text):
            assert time.monotonic() < deadline, ended.text
            time.sleep(0.25)
        return visit(ended.headers["location"]) if ended.status == 302 else ended

    preview = send(visit(address), {"step": "tolerances", "tolerance-q": 15, "tolerance-Q": 2})
    decision = {"step": "apply", "reason": "The tolerance was too tight.", "forbid_decreases": "on"}

    # A flux that is a tenth too high is wrong before the regrade, and right after it.
    ways = [[("q", 1.1)], [("q", 1.4), ("q", 1.1)], [("Q", 1.4), ("q", 1.1), ("q", 1.4)], [("q", 1.1), ("Q", 1)]]
    with classroom.at_work(ways):
        assert decision["reason"] in send(preview, decision).text
        classroom.wait_for_replies(2 * AT_ONCE)
    assert classroom.failures == []
    audit(classroom, flux_tolerance=0.15)
    told = {each.acknowledgement[1] for each in classroom.sendings if each.times == 1.1}
    assert told == {"incorrect", "correct"}


@pytest.mark.parametrize("site", ["sqlite"], indirect=True)
def test_answer_that_is_cut_off_on_its_way_is_not_marked(site):
    classroom = Classroom(site, site.set_homework(1))
    (student,) = classroom.homework.students
    body = urlencode({"csrfmiddlewaretoken": CSRF_SECRET, "answer": "12 W/m^2 * 1000"})
    request = (
        f"POST /variants/{student.variant}/parts/q/answer/ HTTP/1.1\r\nHost: 127.0.0.1\r\n"
        f"Cookie: sessionid={student.session}; csrftoken={CSRF_SECRET}\r\n"
        f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n{body}"
    )
    with socket.create_connection(("127.0.0.1", site.port), PATIENCE_S) as connection:
        connection.sendall(request.removesuffix("+%2A+1000").encode())
        # Time for the server to begin reading. Without it, the request may be dropped unseen, and nothing is shown.
        time.sleep(0.5)
    time.sleep(0.5)
    assert classroom.submit(student, "q", 1).acknowledgement == (1, "correct")
    audit(classroom)
