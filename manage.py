#!/usr/bin/env python3
"""Heatwork's command line in a checkout. An installed copy has the same commands under the name `heatwork`."""

from courseware.cli import main

if __name__ == "__main__":
    main()
