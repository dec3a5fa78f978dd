"""The entry point of both `heatwork` and manage.py."""

import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line


def main() -> None:
    # Not setdefault: a value left in the shell by another Django project must not be taken for ours.
    os.environ["DJANGO_SETTINGS_MODULE"] = "courseware.settings"
    try:
        execute_from_command_line()
    except ImproperlyConfigured as error:
        sys.exit(str(error))
