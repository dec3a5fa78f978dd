"""Bring the data folder up to date, then serve the site."""

import os
import re
import shlex
import sys
from pathlib import Path
from typing import Any

from django.contrib.auth import get_user_model
from django.core.management import BaseCommand, CommandError, call_command
from django.db import connection, transaction

from courseware import data_folder, schema
from courseware.bank.actions import sync_bundled_problems
from courseware.demo import create_demo_site
from courseware.server import HOST, Server, check_port_is_free

DEFAULT_PORT = 8000


class Command(BaseCommand):
    help = (
        f"Serve the site on this machine. The environment chooses the port (PORT, by default {DEFAULT_PORT}), "
        "the data folder (HEATWORK_DATA) and, in place of SQLite, a PostgreSQL database (DATABASE_URL)."
    )
    # They import the whole site, so they wait until the quick reasons to refuse have been ruled out.
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        port = chosen_port()
        check_port_is_free(port)
        self.prepare_site()
        disconnect()
        # Again, because preparing takes long enough for another server to have started.
        check_port_is_free(port)
        address = f"http://{HOST}:{port}/"
        Server(port, on_ready=lambda: self.say(f"Heatwork is running at {address} (Ctrl-C stops it)")).run()
        fold_in_write_ahead_log()

    def prepare_site(self) -> None:
        self.say(f"Data folder: {data_folder.prepare()}")
        try:
            with data_folder.exclusive_use():
                data_folder.secret_key()
                schema.check_connection()
                self.check()
                schema.migrate()
                call_command("collectstatic", interactive=False, verbosity=0)
                sync_bundled_problems()
                if not get_user_model().objects.exists():
                    self.create_demo()
        except OSError as error:
            raise CommandError(f"Cannot prepare the site: {error}") from error
        self.say(f"To reset a password: {own_command_line()} changepassword USERNAME")

    # Printing is part of the transaction: if the passwords were never shown, the next start makes new ones.
    @transaction.atomic
    def create_demo(self) -> None:
        rows = [("Role", "Username", "Password")]
        rows += [(str(login.role), login.username, login.password) for login in create_demo_site()]
        table = "".join(f"  {role:<14}  {username:<14}  {password}\n" for role, username, password in rows)
        self.say(f"\nCreated a demo course with these logins. Keep them: they are shown only once.\n\n{table}")

    def say(self, message: str) -> None:
        self.stdout.write(f"{message}\n")
        self.stdout.flush()


def chosen_port() -> int:
    text = os.environ.get("PORT", "").strip() or str(DEFAULT_PORT)
    if not (re.fullmatch(r"[0-9]{1,5}", text) and 1 <= int(text) <= 65535):
        raise CommandError(f"PORT must be a whole number from 1 to 65535, not {text!r}.")
    return int(text)


def disconnect() -> None:
    """Workers are forked from this process, and must not share its connections."""
    connection.close()
    if close_pool := getattr(connection, "close_pool", None):
        close_pool()


def fold_in_write_ahead_log() -> None:
    """SQLite does so when its last connection closes. A stopped site's database is then one file, safe to copy."""
    if connection.vendor == "sqlite" and Path(connection.settings_dict["NAME"]).exists():
        connection.ensure_connection()
        connection.close()


def own_command_line() -> str:
    """What to type, in the same shell and folder, to run another command on this site."""
    program = Path(sys.argv[0])
    words = [Path(sys.executable), program] if program.name == "manage.py" else [program]
    here = Path.cwd()
    command = shlex.join(f"./{word.relative_to(here)}" if word.is_relative_to(here) else str(word) for word in words)
    if os.environ.get("HEATWORK_DATA"):
        return f"HEATWORK_DATA={shlex.quote(str(data_folder.locate()))} {command}"
    return command
