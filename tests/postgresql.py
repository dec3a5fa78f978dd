"""A throw-away PostgreSQL server on loopback."""

import os
import pwd
import secrets
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.ports import free_port


def installed_programs():
    """The folder that holds initdb and pg_ctl, which Debian keeps off PATH. None if there is none."""
    chosen = os.environ.get("HEATWORK_TEST_POSTGRESQL")
    debian = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    initdb = shutil.which("initdb", path=chosen or os.pathsep.join([*os.get_exec_path(), *debian]))
    return Path(initdb).resolve().parent if initdb else None


def find_programs():
    if programs := installed_programs():
        return programs
    # Imported late, because the benchmarks use this module without pytest.
    from tests.prerequisites import unavailable

    chosen = os.environ.get("HEATWORK_TEST_POSTGRESQL")
    return unavailable(
        f"PostgreSQL's initdb was not found {f'in {chosen}' if chosen else 'on PATH'}. "
        "Install the PostgreSQL server, or set HEATWORK_TEST_POSTGRESQL to the folder of its programs."
    )


class Cluster:
    """`url` names an empty database, and signs in as a superuser."""

    def __init__(self, folder, *, durable):
        self._fsync = "on" if durable else "off"
        self._programs, self._folder, self._port = find_programs(), folder, free_port()
        password = secrets.token_hex(16)
        self.url = f"postgresql://heatwork:{password}@127.0.0.1:{self._port}/postgres"
        Path(folder, "password").write_text(password)
        self._owner = {}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            self._owner = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            for path in (folder, Path(folder, "password")):
                os.chown(path, nobody.pw_uid, nobody.pw_gid)
        sign_in = ["--username=heatwork", "--pwfile=password", "--auth=scram-sha-256"]
        self._run("initdb", *sign_in, "--encoding=UTF8", "--locale=C", "--no-sync")

    @property
    def is_running(self):
        return Path(self._folder, "cluster", "postmaster.pid").exists()

    def start(self):
        options = f"-h 127.0.0.1 -p {self._port} -c unix_socket_directories='' -c fsync={self._fsync}"
        self._run("pg_ctl", "start", "--wait", "--log=log", f"--options={options}")

    def crash(self):
        """Stop with no checkpoint and no goodbye to clients, so that the next start recovers from the log."""
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def _run(self, program, *arguments):
        command = [self._programs / program, "--pgdata=cluster", *arguments]
        done = subprocess.run(command, cwd=self._folder, capture_output=True, text=True, check=False, **self._owner)
        log = Path(self._folder, "log")
        assert done.returncode == 0, done.stdout + done.stderr + (log.read_text() if log.exists() else "")


@contextmanager
def running_cluster(*, durable=False):
    # Not under pytest's own temporary folder, which another user cannot enter.
    with tempfile.TemporaryDirectory(prefix="heatwork-postgresql-") as folder:
        cluster = Cluster(folder, durable=durable)
        cluster.start()
        try:
            yield cluster
        finally:
            if cluster.is_running:
                cluster.crash()


@contextmanager
def running_server(*, durable=False):
    """Yield the URL of an empty database. A durable one waits for the disk at each commit."""
    with running_cluster(durable=durable) as cluster:
        yield cluster.url
