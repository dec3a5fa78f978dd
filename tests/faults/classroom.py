"""Students who answer over HTTP, and a note of all that they were told."""

import html
import re
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from itertools import cycle
from threading import Event
from urllib.parse import urlencode

from tests.faults.records import Student
from tests.install.processes import PATIENCE_S, wait_until

CSRF_SECRET = "a" * 32
AT_ONCE = 8
# Each answer is a part and a multiple of its right value.
WAYS_OF_WORKING = [
    [("q", 1), ("Q", 1)],
    [("q", 1.4), ("Q", 1.4), ("q", 1)],
    [("Q", 1.4), ("q", 1.1), ("q", 1.4), ("q", 1.7), ("q", 1)],
    [("q", 1.7), ("Q", 2.3), ("q", 1.1), ("Q", 1)],
]


@dataclass(frozen=True)
class Reply:
    status: int | None
    """None where the connection failed."""
    headers: dict[str, str]
    text: str


def fetch(port, path, session=None, form=None, headers=None):
    headers = dict(headers or {})
    if session:
        headers["Cookie"] = f"sessionid={session}; csrftoken={CSRF_SECRET}"
    if form is not None:
        headers["Content-Type"] = "application/x-www-form-urlencoded"
        form = urlencode({"csrfmiddlewaretoken": CSRF_SECRET, **form})
    try:
        with closing(HTTPConnection("127.0.0.1", port, timeout=PATIENCE_S)) as connection:
            connection.request("GET" if form is None else "POST", path, form, headers)
            response = connection.getresponse()
            named = {name.lower(): value for name, value in response.getheaders()}
            return Reply(response.status, named, response.read().decode())
    except (ConnectionError, HTTPException):
        return Reply(None, {}, "")


def hidden_fields(page):
    fields = re.findall(r'<input type="hidden" name="(\w+)" value="([^"]*)"', page.text)
    return {name: html.unescape(value) for name, value in fields}


@dataclass(frozen=True)
class Sending:
    student: Student
    part: str
    times: float
    reply: Reply

    @property
    def text(self):
        return self.student.text(self.part, self.times)

    @property
    def acknowledgement(self):
        """The attempt number and the verdict that the reply gives this answer, if it gives any."""
        if self.reply.status != 200:
            return None
        status = re.search(rf'id="status-{self.part}".*?class="ledger', self.reply.text, re.DOTALL)[0]
        if "verdict unmarked" in status and "You already gave this answer" not in status:
            return None
        settled_by = re.search(r'data-correct-answer="([^"]*)"', status)
        if settled_by and html.unescape(settled_by[1]) != self.text:
            return None
        verdict = re.search(r'class="verdict (correct|carried|incorrect)"', status)[1]
        return int(re.search(r"[Aa]ttempt (\d+)", status)[1]), verdict


class Classroom:
    def __init__(self, site, homework):
        self.site, self.homework = site, homework
        self.sendings = []

    @property
    def failures(self):
        return [each.reply.status for each in self.sendings if each.reply.status != 200]

    def submit(self, student, part, times, port=None):
        path, form = f"/variants/{student.variant}/parts/{part}/answer/", {"answer": student.text(part, times)}
        reply = fetch(port or self.site.port, path, student.session, form, {"HX-Request": "true"})
        self.sendings.append(sending := Sending(student, part, times, reply))
        return sending

    def wait_for_replies(self, count):
        def replies():
            return sum(each.reply.status == 200 for each in self.sendings)

        wanted = replies() + count
        wait_until(lambda: replies() >= wanted)

    @contextmanager
    def at_work(self, ways=WAYS_OF_WORKING):
        """Answers stream in before, during and after the block. One that fails is sent again, as the page advises."""
        enough, abandoned = Event(), Event()

        def work(student, answers):
            if enough.is_set():
                return
            for part, times in answers:
                # Ever slower, so that a fast machine does not run out of students before the fault comes.
                time.sleep(max(0, len(self.sendings) - len(self.failures) - 300) / 1000)
                while self.submit(student, part, times).reply.status != 200:
                    if abandoned.is_set():
                        return
                    time.sleep(0.3)

        with ThreadPoolExecutor(AT_ONCE) as pool:
            working = [pool.submit(work, *each) for each in zip(self.homework.students, cycle(ways))]
            try:
                self.wait_for_replies(3 * AT_ONCE)
                yield
                self.wait_for_replies(AT_ONCE)
                enough.set()
                for each in working:
                    each.result(PATIENCE_S)
            finally:
                enough.set()
                abandoned.set()
