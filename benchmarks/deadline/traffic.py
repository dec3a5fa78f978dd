"""The students' browsers. The client is minimal because it shares the processors with the server that it measures."""

import asyncio
import re
import time
from collections import Counter, defaultdict, deque
from collections.abc import Awaitable, Callable, Iterable
from random import Random
from urllib.parse import quote

from benchmarks.deadline.students import Answer, Student

HOST = "127.0.0.1"
CONNECTIONS = 32
PATIENCE_S = 30
SECONDS_TO_FILL = 0.5
_LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)
# What a screen reader is told. An answer that was unreadable or a repeat gets other words.
_VERDICT = re.compile(rb"<p>Part \(\w\): (correct|carried|incorrect)\.")

Connection = tuple[asyncio.StreamReader, asyncio.StreamWriter]
Times = defaultdict[str, list[float]]
Turn = Callable[[Student], Awaitable[None]]


class Traffic:
    def __init__(self, port: int, students: Iterable[Student]) -> None:
        self.port = port
        self.waiting = deque(students)
        self.times = Times(list)
        self.marked: list[tuple[Answer, str]] = []
        self.notes = 0
        self.errors: Counter[str] = Counter()
        self._idle: list[Connection] = []

    @property
    def stored(self) -> int:
        """Marked answers and the floor's rows, as acknowledged."""
        return len(self.marked) + self.notes

    async def open_problem(self, student: Student, item: int) -> None:
        await self._request("open", student, f"/problems/{item}/")
        student.item_in_view = item

    async def answer(self, student: Student) -> None:
        """Open the problem unless it is open, see how the answer is read, and submit it."""
        if student.to_give:
            answer = student.to_give[0]
            if answer.item != student.item_in_view:
                await self.open_problem(student, answer.item)
            await self._request("preview", student, f"{_address(answer)}/draft/", answer.text)
        await self.submit(student)

    async def submit(self, student: Student) -> None:
        if not student.to_give:
            self.errors["the students ran out of answers: choose fewer seconds"] += 1
            await asyncio.sleep(1)
            return
        answer = student.to_give.popleft()
        student.item_in_view = answer.item
        reply = await self._request("submit", student, f"{_address(answer)}/answer/", answer.text)
        verdict = found[1].decode() if (found := _VERDICT.search(reply)) else ""
        if verdict:
            self.marked.append((answer, verdict))
        if reply and answer.is_right and verdict != "correct":
            self.errors[f"a right answer to {answer.part} was not marked correct"] += 1
        # A guess may be right.
        while verdict == "correct" and student.to_give and _same_part(student.to_give[0], answer):
            student.to_give.popleft()

    async def insert_row(self, student: Student) -> None:
        if await self._request("floor", student, "/floor/", "109.4 W/m2K"):
            self.notes += 1

    def once_each(self, turn: Turn) -> None:
        left = iter(range(len(self.waiting)))
        self._run(lambda: self._keep_busy(turn, lambda: next(left, None) is not None))

    def flat_out(self, turn: Turn, seconds: float) -> tuple[int, float]:
        """What was stored and in how long, while every connection was busy: the start and the end are left out."""
        readings: list[tuple[int, float]] = []

        async def read_meter() -> None:
            for wait in (SECONDS_TO_FILL, seconds):
                await asyncio.sleep(wait)
                readings.append((self.stored, time.perf_counter()))

        self._run(lambda: asyncio.gather(read_meter(), self._keep_busy(turn, lambda: len(readings) < 2)))
        (before, began), (after, ended) = readings
        return after - before, ended - began

    async def _keep_busy(self, turn: Turn, goes_on: Callable[[], bool]) -> None:
        async def one_connection() -> None:
            while self.waiting and goes_on():
                await self._take(turn)

        await asyncio.gather(*(one_connection() for _ in range(CONNECTIONS)))

    def paced(self, turn: Turn, *, seconds: float, per_second: float) -> None:
        """Turns begin at random moments, however slowly the server is answering the earlier ones."""

        async def at(moment: float) -> None:
            await asyncio.sleep(moment)
            await self._take(turn)

        random, count = Random(0), min(round(seconds * per_second), len(self.waiting))
        self._run(lambda: asyncio.gather(*(at(random.uniform(0, seconds)) for _ in range(count))))

    async def _take(self, turn: Turn) -> None:
        student = self.waiting.popleft()
        await turn(student)
        self.waiting.append(student)

    def _run(self, work: Callable[[], Awaitable[object]]) -> None:
        async def run_and_hang_up() -> None:
            await work()
            while self._idle:
                self._idle.pop()[1].close()

        asyncio.run(run_and_hang_up())

    async def _request(self, kind: str, student: Student, address: str, typed: str | None = None) -> bytes:
        """The reply's body, or nothing if it was an error."""
        head = f" {address} HTTP/1.1\r\nHost: {HOST}:{self.port}\r\nCookie: {student.cookies}\r\n"
        message = f"GET{head}\r\n"
        if typed is not None:
            form = f"csrfmiddlewaretoken={student.csrf_token}&answer={quote(typed)}"
            message = (
                f"POST{head}HX-Request: true\r\nOrigin: http://{HOST}:{self.port}\r\n"
                f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(form)}\r\n\r\n{form}"
            )
        started = time.perf_counter()
        try:
            async with asyncio.timeout(PATIENCE_S):
                reader, writer = self._idle.pop() if self._idle else await asyncio.open_connection(HOST, self.port)
                writer.write(message.encode())
                headers = await reader.readuntil(b"\r\n\r\n")
                body = await reader.readexactly(int(length[1])) if (length := _LENGTH.search(headers)) else None
        except (OSError, EOFError) as error:
            self.errors[f"{kind}: {type(error).__name__}"] += 1
            return b""
        self.times[kind].append(time.perf_counter() - started)
        if body is None or not headers.startswith(b"HTTP/1.1 200"):
            self.errors[f"{kind}: {headers.splitlines()[0].decode()}"] += 1
            writer.close()
            return b""
        self._idle.append((reader, writer))
        return body


def _address(answer: Answer) -> str:
    return f"/variants/{answer.variant}/parts/{quote(answer.part)}"


def _same_part(one: Answer, other: Answer) -> bool:
    return (one.variant, one.part) == (other.variant, other.part)
