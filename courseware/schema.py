"""Getting the database ready for the commands that may be the first ever run on it."""

from django.core.management import CommandError, call_command
from django.db import Error, connection

from courseware import data_folder


def check_connection() -> None:
    """Say at once why the database cannot be used."""
    try:
        with connection.wrap_database_errors:
            if connection.vendor == "postgresql":
                import psycopg

                # Not through the pool, which would retry for half a minute and then report only a time-out.
                psycopg.connect(**connection.get_connection_params()).close()
            connection.ensure_connection()
    except Error as error:
        raise CommandError(f"Cannot open the database {connection.settings_dict['NAME']}: {error}") from error


def migrate() -> None:
    call_command("migrate", interactive=False, verbosity=0)


def create_if_missing() -> None:
    """Create a new site's tables. An existing site's are left alone, as an older version may be serving them."""
    check_connection()
    with data_folder.exclusive_use():
        if not connection.introspection.table_names():
            migrate()
