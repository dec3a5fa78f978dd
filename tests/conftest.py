import gc

import hypothesis
import pytest

from tests import postgresql
from tests.shared_postgresql import empty_database

# As in courseware/cli.py.
gc.set_threshold(50_000)

# The same examples on every run and machine, and no failure that depends on how busy the machine is.
hypothesis.settings.register_profile(
    "heatwork", derandomize=True, deadline=None, database=None, suppress_health_check=[hypothesis.HealthCheck.too_slow]
)
hypothesis.settings.load_profile("heatwork")


@pytest.fixture(scope="session")
def postgresql_server():
    """The URL of a server that other tests use too. For a database that outlasts a test, give it to empty_database."""
    with postgresql.running_server() as url:
        yield url


@pytest.fixture
def postgresql_url(postgresql_server):
    """The URL of an empty database of this test's own."""
    with empty_database(postgresql_server) as url:
        yield url
