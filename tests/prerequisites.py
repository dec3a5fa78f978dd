"""What happens to a test when a program that it needs is not on the machine."""

import os

import pytest


def unavailable(message):
    """Skip the test; in CI, where everything must run, fail it."""
    if os.environ.get("CI", "").lower() in {"true", "1"}:
        pytest.fail(f"{message} With CI=true this test may not be skipped.", pytrace=False)
    pytest.skip(message)
