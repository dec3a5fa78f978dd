"""The site's settings, pointed at a throw-away data folder so that no test can reach a real site's data."""

import atexit
import os
import shutil
import tempfile
from urllib.parse import quote

# Set in the environment, so that it holds for the commands that tests start too.
os.environ["HEATWORK_DATA"] = _data = tempfile.mkdtemp(prefix="heatwork-tests-")
for _name in ("DATABASE_URL", "HEATWORK_URL", "HEATWORK_SMTP", "HEATWORK_MAIL_FROM", "HEATWORK_SECRET_KEY"):
    os.environ.pop(_name, None)
for _name in ("ISSUER", "CLIENT_ID", "CLIENT_SECRET", "NAME"):
    os.environ.pop(f"HEATWORK_OIDC_{_name}", None)
atexit.register(shutil.rmtree, _data, ignore_errors=True)

TEST_DATABASE = os.environ.get("HEATWORK_TEST_DATABASE") or "sqlite"
if TEST_DATABASE == "postgresql":
    # No server is there. tests/conftest.py starts one when a test needs it, and fills in its address.
    os.environ["DATABASE_URL"] = f"postgresql://{quote(_data, safe='')}/heatwork"
elif TEST_DATABASE != "sqlite":
    raise SystemExit(f"HEATWORK_TEST_DATABASE must be sqlite or postgresql, not {TEST_DATABASE!r}.")

from courseware.settings import *  # noqa: E402, F403
from courseware.settings import DATABASES, STORAGES  # noqa: E402

os.environ.pop("DATABASE_URL", None)
if TEST_DATABASE == "sqlite":
    # A file rather than memory: the live server's threads then lock and queue as they do in production.
    DATABASES["default"]["TEST"] = {"NAME": f"{_data}/test.sqlite3"}

# Static files come straight from the apps. tests/install covers the collected ones.
STORAGES["staticfiles"] = {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"}
WHITENOISE_AUTOREFRESH = True
WHITENOISE_USE_FINDERS = True

# Tests drive one person faster than anybody types.
RATE_LIMITS = {}

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
