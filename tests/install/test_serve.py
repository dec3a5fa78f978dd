"""`serve` and the commands around it, as real processes on real databases."""

import os
import re
import shlex
import signal
import socket
import sqlite3
import stat
import sys
from contextlib import closing
from urllib.error import HTTPError

import psycopg
import pytest

from tests.install.processes import CHECKOUT, MANAGE, PATIENCE_S, refusal, run, serving, succeed, wait_until
from tests.install.visitor import Visitor
from tests.ports import free_port, is_listening

SERVE = [*MANAGE, "serve"]


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("serve") / "new folder" / "site data"


@pytest.fixture(scope="module")
def first_run(data, tmp_path_factory):
    """The logins that scripts/start printed on a new data folder, and a student who signed in. It has stopped."""
    with serving([CHECKOUT / "scripts/start"], cwd=tmp_path_factory.mktemp("elsewhere"), HEATWORK_DATA=data) as site:
        logins = site.logins
        student = Visitor(site)
        assert student.sign_in(*logins["student"])
    return {"logins": logins, "student": student, "port": site.port}


class TestSecondRun:
    @pytest.fixture(scope="class")
    @classmethod
    def site(cls, first_run, data):
        with serving(port=first_run["port"], HEATWORK_DATA=data) as site:
            yield site

    @pytest.mark.parametrize("role", ["admin", "instructor", "student"])
    def test_login_from_the_first_run_signs_in(self, site, first_run, role):
        assert Visitor(site).sign_in(*first_run["logins"][role])

    def test_wrong_password_does_not_sign_in(self, site, first_run):
        username, _ = first_run["logins"]["student"]
        assert not Visitor(site).sign_in(username, first_run["logins"]["admin"][1])

    def test_prints_no_passwords(self, site, first_run):
        assert site.logins == {}
        assert not any(password in site.output for _, password in first_run["logins"].values())

    def test_session_survives_the_restart(self, site, first_run):
        assert not first_run["student"].open().find("input", type="password")

    def test_debug_is_off(self, site):
        with pytest.raises(HTTPError) as caught:
            Visitor(site).open("/no-such-page/")
        with caught.value as response:
            assert response.status == 404
            assert b"URLconf" not in response.read()

    def test_port_is_not_shared_with_a_second_server(self, site, tmp_path):
        assert f"Port {site.port} is already in use" in refusal(SERVE, PORT=site.port, HEATWORK_DATA=tmp_path)

    def test_folder_key_and_database_are_private(self, site, data):
        assert stat.S_IMODE(data.stat().st_mode) == 0o700
        assert stat.S_IMODE((data / "secret-key").stat().st_mode) == 0o600
        assert stat.S_IMODE((data / "heatwork.sqlite3").stat().st_mode) == 0o600

    def test_database_is_in_wal_mode(self, site, data):
        with closing(sqlite3.connect(data / "heatwork.sqlite3")) as database:
            assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)

    def test_printed_command_resets_a_password(self, site, first_run):
        username, old = first_run["logins"]["instructor"]
        command = re.search(r"To reset a password: (.*)USERNAME", site.output)[1] + shlex.quote(username)
        try:
            succeed(["sh", "-c", command], typed="nusselt-and-prandtl\n" * 2)
            assert Visitor(site).sign_in(username, "nusselt-and-prandtl")
        finally:
            run(["sh", "-c", command], typed=f"{old}\n" * 2)


@pytest.mark.parametrize(
    ("send", "number"),
    [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM), (os.killpg, signal.SIGHUP)],
    ids=["ctrl-c", "sigterm", "terminal-closed"],
)
def test_stops_quietly_and_leaves_no_process_and_one_database_file(first_run, data, send, number):
    with serving(HEATWORK_DATA=data) as site:
        assert Visitor(site).sign_in(*first_run["logins"]["student"])
        assert (data / "heatwork.sqlite3-wal").exists()
        before = site.output
        send(site.process.pid, number)
        assert site.process.wait(PATIENCE_S) == 0
        assert site.output == before
        assert not is_listening(site.port)
        with pytest.raises(ProcessLookupError):
            os.killpg(site.process.pid, 0)
    assert [path.name for path in data.glob("heatwork.*")] == ["heatwork.sqlite3"]


def test_workers_free_the_port_when_the_server_is_killed(first_run, data):
    with serving(HEATWORK_DATA=data) as site:
        assert is_listening(site.port)
        site.process.kill()
        wait_until(lambda: not is_listening(site.port))


def test_busy_port_is_refused_before_any_login_is_made(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
        message = refusal(SERVE, PORT=port, HEATWORK_DATA=tmp_path / "data")
    assert f"Port {port} is already in use" in message
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize("port", ["http", "0", "65536"])
def test_bad_port_is_named(tmp_path, port):
    message = refusal(SERVE, PORT=port, HEATWORK_DATA=tmp_path)
    assert f"PORT must be a whole number from 1 to 65535, not '{port}'" in message


@pytest.mark.parametrize("command", ["serve", "migrate"])
def test_unwritable_data_folder_is_named(tmp_path, command):
    # Inside a file, because permissions would not stop root.
    (tmp_path / "file").touch()
    message = refusal([*MANAGE, command], PORT=free_port(), HEATWORK_DATA=tmp_path / "file" / "data")
    assert f"Cannot write to the data folder {tmp_path}/file/data" in message


def test_damaged_database_is_named_and_left_as_it_is(tmp_path):
    database = tmp_path / "heatwork.sqlite3"
    database.write_text("not a database " * 100)
    assert f"Cannot open the database {database}" in refusal(SERVE, PORT=free_port(), HEATWORK_DATA=tmp_path)
    assert database.read_text() == "not a database " * 100


def test_changepassword_on_a_new_folder_says_there_is_no_such_user(tmp_path):
    assert "'owner' does not exist" in refusal([*MANAGE, "changepassword", "owner"], HEATWORK_DATA=tmp_path / "data")


@pytest.mark.parametrize(
    ("command", "typed", "expected"),
    [(["solve", "brick-wall", "--json"], "", "brick-wall"), (["mark"], '{"key": "2 W", "typed": "2 W"}', '"correct"')],
    ids=["solve", "mark"],
)
def test_command_that_needs_no_database_makes_no_data_folder(tmp_path, command, typed, expected):
    assert expected in succeed([*MANAGE, *command], typed=typed, HEATWORK_DATA=tmp_path / "data").stdout
    assert not (tmp_path / "data").exists()


def test_starting_django_does_not_load_the_solver(tmp_path):
    """It would more than double the time that every command takes to start."""
    script = "import sys, django; django.setup(); print({'numpy', 'solver.problem'} & set(sys.modules))"
    settings = {"DJANGO_SETTINGS_MODULE": "courseware.settings", "HEATWORK_DATA": tmp_path}
    assert succeed([sys.executable, "-c", script], cwd=CHECKOUT, **settings).stdout == "set()\n"


def test_site_on_postgresql_that_begins_with_createsuperuser_serves_with_no_demo(postgresql_url, tmp_path):
    settings = {"DATABASE_URL": postgresql_url, "HEATWORK_DATA": tmp_path}
    create = [*MANAGE, "createsuperuser", "--no-input", "--username=owner"]
    succeed(create, DJANGO_SUPERUSER_PASSWORD="nusselt-and-prandtl", **settings)
    with serving(**settings) as site:
        assert site.logins == {}
        assert Visitor(site).sign_in("owner", "nusselt-and-prandtl")
    with psycopg.connect(postgresql_url) as database:
        assert database.execute("SELECT count(*) FROM django_session").fetchone() == (1,)
    assert not (tmp_path / "heatwork.sqlite3").exists()


def test_unreachable_postgresql_is_named_without_its_password(tmp_path):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"postgresql://heatwork:hush-hush@127.0.0.1:{closed.getsockname()[1]}/grades"
        message = refusal(SERVE, PORT=free_port(), HEATWORK_DATA=tmp_path, DATABASE_URL=url)
    assert "Cannot open the database grades" in message
    assert "hush-hush" not in message
