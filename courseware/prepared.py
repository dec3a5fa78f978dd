"""Statements that every answer runs. Django takes ten times as long to write one as the database takes to run it.

So each is written once, by the ORM, and kept. This leans on Django's query compiler: tests/site/test_prepared.py
compares the results with the ORM's own.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, Generic, ParamSpec, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.utils import CursorWrapper
from django.db.models import Field, Model, QuerySet
from django.db.models.query import get_related_populators
from django.http import Http404

Ids = ParamSpec("Ids")
Row = TypeVar("Row")

# Stand-ins for the arguments while the SQL is written. They fit any integer column, and no query holds them.
_STAND_IN = 2_147_000_000
_LARGEST_ID = 2**63 - 1


class prepared(Generic[Ids, Row]):
    """Decorates a function from row ids to a queryset of models or tuples, and makes it return the list of rows.

    The function runs once, so it must hold no branch on its arguments and no value that changes, such as the time.
    """

    def __init__(self, write: Callable[Ids, QuerySet[Any, Row]]) -> None:
        self.write = write
        self._select: _Select | None = None

    def __call__(self, *ids: Ids.args, **named: Ids.kwargs) -> list[Row]:
        if named:
            raise TypeError("Give a prepared query its ids by position.")
        self._select = self._select or _Select(self.write, len(ids))
        return self._select.rows(ids)

    def first(self, *ids: Ids.args, **named: Ids.kwargs) -> Row | None:
        return next(iter(self(*ids, **named)), None)

    def or_404(self, *ids: Ids.args, **named: Ids.kwargs) -> Row:
        if (row := self.first(*ids, **named)) is None:
            raise Http404
        return row


class _Select:
    def __init__(self, write: Callable[..., QuerySet[Any, Any]], count: int) -> None:
        stand_ins = {_STAND_IN + place: place for place in range(count)}
        compiler: Any = write(*stand_ins).query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, values = compiler.as_sql()
        self.parameters = [(stand_ins.get(value), value) for value in values]
        # SQLite is given times as text, so a name is told from one by its letters.
        if not all(isinstance(value, int) or not any(map(str.isdigit, str(value))) for value in values):
            raise TypeError("A prepared query can hold only ids, flags and names.")
        self.converters = list(compiler.get_converters([each[0] for each in compiler.select]).items())
        self.model = compiler.klass_info["model"] if compiler.query.default_cols else None
        if self.model:
            self.own_columns = [compiler.select[at][0].target.attname for at in compiler.klass_info["select_fields"]]
            # The stubs describe a later Django.
            self.populators = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def rows(self, ids: Sequence[Any]) -> list[Any]:
        # An address can hold any number.
        if max(ids, default=0) > _LARGEST_ID:
            return []
        database = connections[DEFAULT_DB_ALIAS]
        with _cursor(database) as cursor:
            cursor.execute(self.sql, [value if place is None else ids[place] for place, value in self.parameters])
            return [self._build(list(row), database) for row in cursor.fetchall()]

    def _build(self, row: list[Any], database: BaseDatabaseWrapper) -> Any:
        for at, (converters, expression) in self.converters:
            for convert in converters:
                row[at] = convert(row[at], expression, database)
        if self.model is None:
            return tuple(row)
        built = self.model.from_db(DEFAULT_DB_ALIAS, self.own_columns, row[: len(self.own_columns)])
        for populator in self.populators:
            populator.populate(row, built)
        return built


def insert(row: Model, *, replacing: tuple[str, ...] = ()) -> None:
    """Store a new row, as `bulk_create` would. One that has the same values in the columns `replacing` gives way."""
    database = connections[DEFAULT_DB_ALIAS]
    sql, fields = _insertion(type(row), replacing)
    with _cursor(database) as cursor:
        cursor.execute(sql, [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields])
        [(row.pk,)] = cursor.fetchall()
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS


@cache
def _insertion(model: type[Model], replacing: tuple[str, ...]) -> tuple[str, list["Field[Any, Any]"]]:
    fields = [field for field in model._meta.concrete_fields if not field.primary_key]
    columns = [f'"{field.column}"' for field in fields]
    sql = f'INSERT INTO "{model._meta.db_table}" ({", ".join(columns)}) VALUES ({", ".join(["%s"] * len(fields))})'  # noqa: S608
    if replacing:
        changes = (f"{column} = EXCLUDED.{column}" for column in columns if column.strip('"') not in replacing)
        sql += f" ON CONFLICT ({', '.join(replacing)}) DO UPDATE SET {', '.join(changes)}"
    return f'{sql} RETURNING "id"', fields


@contextmanager
def _cursor(database: Any) -> Iterator[CursorWrapper]:
    if database.vendor != "postgresql":
        with database.cursor() as cursor:
            yield cursor
        return
    import psycopg

    # Django's own cursor pastes the values into the text, so that PostgreSQL would plan each statement afresh.
    database.close_if_health_check_failed()
    database.ensure_connection()
    with database.wrap_database_errors, database._prepare_cursor(psycopg.Cursor(database.connection)) as cursor:
        yield cursor
