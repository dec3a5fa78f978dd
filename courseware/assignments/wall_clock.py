"""Between instants and what a zone's clocks read. Adding to readings keeps 23:59 at 23:59 when the clocks change."""

from datetime import UTC, datetime, timedelta, tzinfo


def reading(moment: datetime, zone: tzinfo) -> datetime:
    return moment.astimezone(zone).replace(tzinfo=None, fold=0)


def instant(shown: datetime, zone: tzinfo) -> datetime:
    """A reading that occurs twice means the second. One that the clocks skip moves on with them: 02:30 to 03:30."""
    return max(_candidates(shown, zone))


def is_skipped(shown: datetime, zone: tzinfo) -> bool:
    return reading(instant(shown, zone), zone) != shown


def occurs_twice(shown: datetime, zone: tzinfo) -> bool:
    return len(_candidates(shown, zone)) == 2 and not is_skipped(shown, zone)


def days_later(moment: datetime, days: int, zone: tzinfo, into: tzinfo | None = None) -> datetime:
    """The same time of day some days on, in the same zone or in another."""
    return instant(reading(moment, zone) + timedelta(days=days), into or zone)


def _candidates(shown: datetime, zone: tzinfo) -> set[datetime]:
    return {shown.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1)}
