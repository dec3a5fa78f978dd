"""The queue in which SQLite's writers wait."""

import multiprocessing
import os
import signal
import sys

import pytest

from courseware.sqlite import queueing

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Only on Linux is the server forked.")


def test_turn_is_shared_with_a_fork_and_outlives_its_death(monkeypatch):
    monkeypatch.setattr(queueing, "_turn", None)
    monkeypatch.setattr(queueing, "SECONDS_IN_QUEUE", 0.01)
    queueing.share_with_forks()

    def die_in_turn():
        with queueing._taking_turn():
            os.kill(os.getpid(), signal.SIGKILL)

    child = multiprocessing.get_context("fork").Process(target=die_in_turn)
    child.start()
    child.join()
    assert queueing._turn.get_value() == 0
    with queueing._taking_turn(), queueing._taking_turn():
        pass
    assert queueing._turn.get_value() == 1
