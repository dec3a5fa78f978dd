"""Running Heatwork's commands as a user does: in their own process, with the settings in the environment."""

import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from tests.ports import free_port

CHECKOUT = Path(__file__).resolve().parents[2]
MANAGE = [sys.executable, CHECKOUT / "manage.py"]
# Only so that a hang ends: no test depends on how fast the machine is.
PATIENCE_S = 180


def environment(**settings):
    """This process's environment, less whatever would hide a fault, plus the settings."""
    hidden = {"DJANGO_SETTINGS_MODULE", "HEATWORK_DATA", "PORT", "PYTHONPATH", "PYTHONUNBUFFERED"}
    inherited = {name: value for name, value in os.environ.items() if name not in hidden}
    return inherited | {name: str(value) for name, value in settings.items()}


def run(command, *, cwd=None, typed="", **settings):
    return subprocess.run(
        command,
        cwd=cwd,
        env=environment(**settings),
        input=typed,
        capture_output=True,
        text=True,
        timeout=PATIENCE_S,
        check=False,
        # With no terminal, a password prompt reads standard input.
        start_new_session=True,
    )


def succeed(command, **options):
    done = run(command, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


def refusal(command, **options):
    """The message of a command that must fail, and without a traceback."""
    done = run(command, **options)
    assert done.returncode == 1, done.stdout + done.stderr
    assert "Traceback" not in done.stderr, done.stderr
    return done.stderr


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline, "Gave up waiting."
        time.sleep(0.05)


class Site:
    """A running `serve`, and what it has printed."""

    def __init__(self, process, port, log):
        self.process = process
        self.port = port
        self.address = f"http://127.0.0.1:{port}/"
        self._log = log

    @property
    def output(self):
        return self._log.read_text()

    @property
    def logins(self):
        """Each role's username and password, read from the printed table."""
        rows = re.findall(r"^  (\S+) +(\S+) +(\S+)$", self.output, flags=re.MULTILINE)
        return {role.lower(): (username, password) for role, username, password in rows[1:]}


@contextmanager
def serving(command=(*MANAGE, "serve"), *, cwd=None, port=None, **settings):
    """Start a site in a process group of its own, and yield it once it has printed its address."""
    port = port or free_port()
    with tempfile.NamedTemporaryFile(prefix="heatwork-output-") as log:
        process = subprocess.Popen(
            command,
            cwd=cwd,
            env=environment(PORT=port, **settings),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        site = Site(process, port, Path(log.name))
        try:
            wait_until(lambda: site.address in site.output or process.poll() is not None)
            assert process.poll() is None, site.output
            yield site
        finally:
            print(site.output)  # Shown by pytest if the test failed.
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(PATIENCE_S)
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
