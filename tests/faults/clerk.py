"""A process that uses a served site's database through Django. The tests' own process has other settings."""

import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager

import django
from django.db import connection

from tests.install.processes import PATIENCE_S, environment


@contextmanager
def clerk_for(settings):
    """Yield a function that calls its first argument, in that process, with the others."""
    variables = environment(DJANGO_SETTINGS_MODULE="courseware.settings", **settings)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), _begin, [variables]) as pool:
        yield lambda *call: pool.submit(_call, *call).result(PATIENCE_S)


def _begin(variables):
    os.environ.clear()
    os.environ.update(variables)
    django.setup()


def _call(function, *arguments):
    try:
        return function(*arguments)
    finally:
        # An open connection would spare SQLite its recovery after a kill, and be dead after PostgreSQL's.
        connection.close()
        if connection.vendor == "postgresql":
            connection.close_pool()
