"""SQLite's writers do not queue: each sleeps and tries again, for longer each time, while the lock may stand free."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

# After this a writer leaves the queue, so that a lock held elsewhere delays it by no more than SQLite's own timeout.
SECONDS_IN_QUEUE = 1
_turn = threading.Lock()


@contextmanager
def queued_transaction() -> Iterator[None]:
    """For the short transactions that a whole class makes at once. On SQLite a process's threads take turns."""
    has_turn = connection.vendor == "sqlite" and _turn.acquire(timeout=SECONDS_IN_QUEUE)
    try:
        with transaction.atomic():
            yield
    finally:
        if has_turn:
            _turn.release()
