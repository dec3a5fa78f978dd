import pytest

from tests.faults.sites import PostgresqlSite, SqliteSite
from tests.postgresql import running_cluster


@pytest.fixture(scope="package")
def shared_sqlite_site(tmp_path_factory):
    with SqliteSite(HEATWORK_DATA=tmp_path_factory.mktemp("sqlite-site")) as site:
        site.open()
        yield site


@pytest.fixture(scope="package")
def shared_postgresql_site(tmp_path_factory):
    """On a server of its own, because tests crash it."""
    data = tmp_path_factory.mktemp("postgresql-site")
    with running_cluster() as cluster, PostgresqlSite(cluster, HEATWORK_DATA=data) as site:
        site.open()
        yield site


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request):
    """A running site, which other tests use too."""
    site = request.getfixturevalue(f"shared_{request.param}_site")
    if request.param == "postgresql" and not site.cluster.is_running:
        site.cluster.start()
    site.start()
    printed = len(site.server.output)
    server = site.server
    yield site
    print(server.output[printed:])  # Shown by pytest if the test failed.
