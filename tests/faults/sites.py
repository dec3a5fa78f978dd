"""A served site, and the things that can go wrong with it."""

import os
import resource
import signal
import sqlite3
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

import psycopg
import pytest

from tests.faults import records
from tests.faults.clerk import clerk_for
from tests.install.processes import MANAGE, serving, wait_until
from tests.ports import free_port, is_listening

GATE = """
    CREATE OR REPLACE FUNCTION pass_gate() RETURNS trigger LANGUAGE plpgsql
    AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(404, 404); RETURN NEW; END';
    CREATE OR REPLACE TRIGGER gate BEFORE INSERT ON grading_marking FOR EACH ROW EXECUTE FUNCTION pass_gate()
"""


class Site(ExitStack):
    """One `serve` with a course. It keeps its port when it is started again."""

    def __init__(self, **settings):
        super().__init__()
        self.settings, self.port, self.server = settings, free_port(), None

    def open(self):
        self.ask = self.enter_context(clerk_for(self.settings))
        self.ask(records.found_course)

    def set_homework(self, size=records.CLASS_SIZE):
        return self.ask(records.set_homework, size)

    def start(self):
        if self.server is None or self.server.process.poll() is not None:
            self.server = self.enter_context(serving(port=self.port, HEATWORK_WORKERS=1, **self.settings))

    def second_server(self):
        return serving([*MANAGE, "serve", "--no-jobs"], HEATWORK_WORKERS=1, **self.settings)

    def kill(self):
        self._signal(signal.SIGKILL)
        self.server.process.wait()
        wait_until(lambda: not is_listening(self.port))

    def _signal(self, number):
        os.killpg(self.server.process.pid, number)


class SqliteSite(Site):
    @contextmanager
    def frozen_in_a_write(self):
        """Pause the server at a moment when it has a transaction half done, so that a fault cannot miss."""

        def caught():
            self._signal(signal.SIGSTOP)
            if self._is_being_written():
                return True
            self._signal(signal.SIGCONT)
            return False

        try:
            wait_until(caught)
            yield
        finally:
            with suppress(ProcessLookupError, PermissionError):
                self._signal(signal.SIGCONT)

    def _is_being_written(self):
        with closing(sqlite3.connect(self.settings["HEATWORK_DATA"] / "heatwork.sqlite3", timeout=0)) as database:
            try:
                database.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError as error:
                return error.sqlite_errorname == "SQLITE_BUSY"
        return False

    @contextmanager
    def unwritable(self):
        """Every write to a file fails, as on a full disk. File modes would not stop root, or a file that is open."""
        if not hasattr(resource, "prlimit"):
            pytest.skip("Only Linux can limit a process that is running.")
        usual = resource.getrlimit(resource.RLIMIT_FSIZE)
        self._limit_file_size((0, usual[1]))
        try:
            yield
        finally:
            self._limit_file_size(usual)

    def _limit_file_size(self, limits):
        for pid in (int(folder.name) for folder in Path("/proc").glob("[0-9]*")):
            with suppress(ProcessLookupError):
                if os.getpgid(pid) == self.server.process.pid:
                    resource.prlimit(pid, resource.RLIMIT_FSIZE, limits)


class PostgresqlSite(Site):
    def __init__(self, cluster, **settings):
        super().__init__(DATABASE_URL=cluster.url, **settings)
        self.cluster = cluster

    @contextmanager
    def frozen_in_a_write(self):
        """Hold an answer between its submission and its marking. It goes on afterwards, even if its server is dead."""
        with closing(psycopg.connect(self.cluster.url, autocommit=True)) as database:
            database.execute(GATE)
            database.execute("SELECT pg_advisory_lock(404, 404)")
            wait_until(lambda: database.execute("SELECT 1 FROM pg_locks WHERE objid = 404 AND NOT granted").fetchone())
            yield

    @contextmanager
    def unwritable(self):
        """Read-only, as a standby is, and as hosted databases become when their disks fill."""
        self._set_read_only("on")
        try:
            yield
        finally:
            self._set_read_only("off")

    def _set_read_only(self, value):
        with psycopg.connect(self.cluster.url, autocommit=True) as database:
            database.execute(f"ALTER SYSTEM SET default_transaction_read_only = {value}")
            database.execute("SELECT pg_reload_conf()")
            wait_until(lambda: database.execute("SHOW default_transaction_read_only").fetchone() == (value,))
