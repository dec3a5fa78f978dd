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
from tests.prerequisites import unavailable


def find_programs():
    """The folder that holds initdb and pg_ctl, which Debian keeps off PATH."""
    chosen = os.environ.get("HEATWORK_TEST_POSTGRESQL")
    debian = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    initdb = shutil.which("initdb", path=chosen or os.pathsep.join([*os.get_exec_path(), *debian]))
    if not initdb:
        unavailable(
            f"PostgreSQL's initdb was not found {f'in {chosen}' if chosen else 'on PATH'}. "
            "Install the PostgreSQL server, or set HEATWORK_TEST_POSTGRESQL to the folder of its programs."
        )
    return Path(initdb).resolve().parent


@contextmanager
def running_server():
    """Yield the URL of an empty database."""
    programs = find_programs()
    port, password = free_port(), secrets.token_hex(16)
    # Not under pytest's own temporary folder, which another user cannot enter.
    with tempfile.TemporaryDirectory(prefix="heatwork-postgresql-") as folder:
        Path(folder, "password").write_text(password)
        owner = {}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            owner = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            for path in (folder, Path(folder, "password")):
                os.chown(path, nobody.pw_uid, nobody.pw_gid)

        def run(program, *arguments):
            command = [programs / program, "--pgdata=cluster", *arguments]
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False, **owner)
            log = Path(folder, "log")
            assert done.returncode == 0, done.stdout + done.stderr + (log.read_text() if log.exists() else "")

        sign_in = ["--username=heatwork", "--pwfile=password", "--auth=scram-sha-256"]
        run("initdb", *sign_in, "--encoding=UTF8", "--locale=C", "--no-sync")
        options = f"-h 127.0.0.1 -p {port} -c unix_socket_directories='' -c fsync=off"
        run("pg_ctl", "start", "--wait", "--log=log", f"--options={options}")
        try:
            yield f"postgresql://heatwork:{password}@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "stop", "--wait", "--mode=immediate")
