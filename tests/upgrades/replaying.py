"""Django takes seconds to work out the SQL of a site's migrations, and the database a fraction of one to run it."""

from django.db import connection, transaction
from django.db.migrations.recorder import MigrationRecorder

_NOT_REPLAYED = ("BEGIN", "SAVEPOINT", "RELEASE", "SELECT", "PRAGMA")


def replayed(make_tables):
    """It really runs once for each kind of database and set of migrations. After that its statements are repeated."""
    recordings = {}

    def make_or_repeat():
        key = connection.vendor, frozenset(MigrationRecorder(connection).applied_migrations())
        if key not in recordings:
            recordings[key] = _statements_of(make_tables)
            return
        with connection.constraint_checks_disabled(), transaction.atomic(), connection.cursor() as cursor:
            for sql, values in recordings[key]:
                cursor.execute(sql, values)

    return make_or_repeat


def _statements_of(work):
    statements = []

    def note(execute, sql, values, many, context):
        if not sql.lstrip().upper().startswith(_NOT_REPLAYED):
            statements.append((sql, values))
        return execute(sql, values, many, context)

    with connection.execute_wrapper(note):
        work()
    return statements
