"""A clock that tests set, and the dates of one assignment on it."""

from datetime import UTC, datetime, timedelta

from django.utils import timezone

OPENS = datetime(2030, 1, 7, 15, 0, tzinfo=UTC)
# Friday 11 January, 23:59 in Chicago.
DUE = datetime(2030, 1, 12, 5, 59, tzinfo=UTC)
AFTER_DUE = DUE + timedelta(minutes=1)
LATE_UNTIL = DUE + timedelta(days=2)
DATES = {"opens_at": OPENS, "due_at": DUE}
INSTANT = timedelta(microseconds=1)


class Clock:
    """Stops the site's time at OPENS."""

    def __init__(self, monkeypatch, settings):
        self.now = OPENS
        settings.SESSION_COOKIE_AGE = 10**8
        monkeypatch.setattr(timezone, "now", lambda: self.now)

    def advance(self, **length):
        self.now += timedelta(**length)
