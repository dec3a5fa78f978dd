"""The test settings, on the PostgreSQL server that test_postgresql.py starts."""

import os

import dj_database_url

from tests.settings import *  # noqa: F403

DATABASES = {"default": dj_database_url.parse(os.environ["HEATWORK_TEST_DATABASE_URL"])}
