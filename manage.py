#!/usr/bin/env python3
"""Heatwork's command line in a checkout. An installed copy has the same commands under the name `heatwork`."""

import importlib.util
import sys

if __name__ == "__main__":
    if not importlib.util.find_spec("django"):
        sys.exit("This Python lacks Heatwork's packages. Run scripts/setup, then use .venv/bin/python manage.py.")

    from courseware.cli import main

    main()
