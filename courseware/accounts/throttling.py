"""Limits on how often something may be tried. None goes by network address, which a whole campus shares."""

from dataclasses import dataclass
from datetime import timedelta
from hashlib import sha256

from django.utils import timezone

from courseware.accounts.models import ThrottledTry


@dataclass(frozen=True)
class Limit:
    name: str
    tries: int
    period: timedelta

    def spend(self, who: object) -> ThrottledTry | None:
        """Count a try, or return None if there is none left. Deleting the try gives it back."""
        recent = ThrottledTry.objects.filter(limit=self.name)
        recent.filter(at__lte=timezone.now() - self.period).delete()
        by = sha256(str(who).encode()).hexdigest()
        # Stored before it is counted, so that simultaneous tries see each other.
        this = ThrottledTry.objects.create(limit=self.name, by=by, at=timezone.now())
        if recent.filter(by=by).count() <= self.tries:
            return this
        this.delete()
        return None
