from django.db import models
from django.utils import timezone

from courseware.accounts.models import User
from courseware.assignments.models import Variant
from courseware.bank.models import ProblemVersion

MAX_MESSAGE_LENGTH = 2000


class Flag(models.Model):
    """A student's report that something is wrong with their variant of a problem, and a teacher's reply."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="flags")
    version = models.ForeignKey(
        ProblemVersion, models.PROTECT, related_name="+", help_text="What the student saw. A regrade moves the variant."
    )
    part = models.CharField(max_length=100, blank=True, help_text="Empty for the problem as a whole.")
    message = models.TextField(max_length=MAX_MESSAGE_LENGTH)
    raised_at = models.DateTimeField(default=timezone.now)
    reply = models.TextField(max_length=MAX_MESSAGE_LENGTH, blank=True, help_text="The student sees this at once.")
    replied_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    replied_at = models.DateTimeField(null=True, blank=True)
    resolved_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Flag on {self.variant}"
