"""The site's own settings, plus the floor."""

from courseware.settings import *  # noqa: F403
from courseware.settings import INSTALLED_APPS

INSTALLED_APPS = [*INSTALLED_APPS, "benchmarks.deadline"]
ROOT_URLCONF = "benchmarks.deadline.floor"
