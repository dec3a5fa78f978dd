"""One PostgreSQL server for the tests that only need a database on it. A test that stops a server starts its own."""

import secrets
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg

# Text then sorts and changes case as on most real servers, and not byte by byte as on SQLite.
_ENGLISH = "TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'"


@contextmanager
def empty_database(server_url):
    """Yield the URL of a new database, and drop it afterwards even if something is still connected."""
    name = f"heatwork_{secrets.token_hex(6)}"
    with psycopg.connect(server_url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name} {_ENGLISH if _has_english(server) else ''}")
    try:
        yield urlsplit(server_url)._replace(path=f"/{name}").geturl()
    finally:
        with psycopg.connect(server_url, autocommit=True) as server:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")


def _has_english(server):
    has_icu = server.execute("SELECT 1 FROM pg_collation WHERE collprovider = 'i'").fetchone()
    return has_icu and server.info.server_version >= 15_00_00
