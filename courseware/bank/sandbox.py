"""Work on text that is not yet trusted, done in a child process that can be stopped.

Each web process has one child for work that a request waits for, and each worker one for checks and imports. One
request runs and one waits, so authors never hold more than two of a web process's threads.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

Result = TypeVar("Result")

SECONDS = 5.0
"""Of processor time, so that a busy server does not make a sound problem look slow."""
PATIENCE = 4
"""However busy the server, work ends after this many times its limit by the clock."""
_SECONDS_TO_START = 60
_SECONDS_KEPT_WARM = 900
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_ADVICE = "The usual cause is an integral or a derivative: simplify it, or write out its result."


class SandboxError(Exception):
    """Its message is for the author."""


class TooSlow(SandboxError):
    pass


class Busy(SandboxError):
    def __init__(self) -> None:
        super().__init__("The server is busy with other problems. Nothing is lost: try again in a moment.")


class Sandbox:
    def __init__(self, *, may_wait: int, seconds_to_wait: float) -> None:
        self._places = threading.BoundedSemaphore(1 + may_wait)
        self._seconds_to_wait = seconds_to_wait
        self._turn = threading.Lock()
        self._child: subprocess.Popen[bytes] | None = None
        self._idle: threading.Timer | None = None
        atexit.register(self.stop)

    def run(
        self,
        function: Callable[..., Result],
        *arguments: object,
        seconds: float = SECONDS,
        progress: Callable[[Any], object] | None = None,
    ) -> Result:
        """The result of an importable function that needs no Django. What it raises is raised here.

        With `progress`, the function is given a keyword argument of that name, whose calls arrive here.
        """
        job = pickle.dumps((function, arguments, seconds, progress is not None))
        with self._taking_turn():
            try:
                kind, value = self._ask(job, seconds, progress)
            except BaseException:
                self.stop()
                raise
        if kind == "raised":
            if isinstance(value, MemoryError | RecursionError):
                raise TooSlow(f"This problem needs more memory than a problem may have. {_ADVICE}")
            raise value
        return value  # type: ignore[no-any-return]

    def stop(self) -> None:
        child, self._child = self._child, None
        if child:
            child.kill()
            with suppress(OSError), child:  # Closes its pipes, and waits for it.
                pass

    @contextmanager
    def _taking_turn(self) -> Iterator[None]:
        if not self._places.acquire(blocking=False):
            raise Busy
        try:
            if not self._turn.acquire(timeout=self._seconds_to_wait):
                raise Busy
            try:
                yield
            finally:
                if self._idle:
                    self._idle.cancel()
                self._idle = _after(_SECONDS_KEPT_WARM, self._stop_if_idle)
                self._turn.release()
        finally:
            self._places.release()

    def _stop_if_idle(self) -> None:
        if self._turn.acquire(blocking=False):
            self.stop()
            self._turn.release()

    def _ask(self, job: bytes, seconds: float, progress: Callable[[Any], object] | None) -> tuple[str, Any]:
        child = self._child if self._child and self._child.poll() is None else self._start()
        with _killed_after(child, seconds * PATIENCE):
            with suppress(OSError):  # If it has gone, there is no reply either.
                child.stdin.write(job)  # type: ignore[union-attr]
                child.stdin.flush()  # type: ignore[union-attr]
            while (reply := _reply(child)) and reply[0] == "progress" and progress:
                progress(reply[1])
        if reply:
            return reply
        if self._child is not child or child.wait() == -signal.SIGTERM:  # The server is stopping.
            raise Busy
        load = "" if child.returncode == -getattr(signal, "SIGPROF", 0) else ", or the server is very busy"
        raise TooSlow(f"This problem was stopped: it takes more than {seconds:g} s to work out{load}. {_ADVICE}")

    def _start(self) -> "subprocess.Popen[bytes]":
        self.stop()
        self._child = child = subprocess.Popen(
            [sys.executable, "-P", "-m", "courseware.bank.sandbox_child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | _ONE_THREAD | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )
        with _killed_after(child, _SECONDS_TO_START):
            if _reply(child) is None:
                raise Busy
        return child


def _reply(child: "subprocess.Popen[bytes]") -> tuple[str, Any] | None:
    """None if the child has ended."""
    try:
        # The child runs this project's code alone. An author's text is data there too.
        return pickle.load(child.stdout)  # type: ignore[arg-type, no-any-return]  # noqa: S301
    except (EOFError, pickle.UnpicklingError):
        return None


def _after(seconds: float, action: Callable[[], None]) -> threading.Timer:
    timer = threading.Timer(seconds, action)
    timer.daemon = True
    timer.start()
    return timer


@contextmanager
def _killed_after(child: "subprocess.Popen[bytes]", seconds: float) -> Iterator[None]:
    timer = _after(seconds, child.kill)
    try:
        yield
    finally:
        timer.cancel()


for_requests = Sandbox(may_wait=1, seconds_to_wait=3)
run = for_requests.run
