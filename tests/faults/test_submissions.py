"""No acknowledged answer is lost or doubled, whatever happens while a class is submitting."""

import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from urllib.parse import urlencode

import pytest

from tests.faults.audit import audit
from tests.faults.classroom import AT_ONCE, CSRF_SECRET, Classroom, fetch
from tests.faults.records import ATTEMPTS
from tests.install.processes import PATIENCE_S, wait_until


def health(site):
    reply = fetch(site.port, "/health")
    return reply.status, json.loads(reply.text)["database"]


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
        wait_until(lambda: health(site) == (503, "unreachable"))
        site.cluster.start()
    assert set(classroom.failures) == {503}
    wait_until(lambda: health(site) == (200, "ok"))
    audit(classroom)


def test_database_cannot_be_written(site):
    classroom = Classroom(site, site.set_homework())
    with classroom.at_work():
        assert classroom.failures == []
        with site.unwritable():
            wait_until(lambda: len(classroom.failures) >= AT_ONCE)
            wait_until(lambda: health(site) == (503, "unwritable"))
            reader = classroom.homework.students[-1]
            assert fetch(site.port, f"/problems/{classroom.homework.item}/", reader.session).status == 200
    assert set(classroom.failures) == {503}
    wait_until(lambda: health(site) == (200, "ok"))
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
