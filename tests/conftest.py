import gc

import hypothesis
import pytest

from tests import postgresql

# As in courseware/cli.py.
gc.set_threshold(50_000)

# The same examples on every run and machine, and no failure that depends on how busy the machine is.
hypothesis.settings.register_profile(
    "heatwork", derandomize=True, deadline=None, database=None, suppress_health_check=[hypothesis.HealthCheck.too_slow]
)
hypothesis.settings.load_profile("heatwork")


@pytest.fixture
def postgresql_url():
    """The URL of an empty database, on a server of this test's own."""
    with postgresql.running_server() as url:
        yield url
