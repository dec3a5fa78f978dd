from django.db import models
from django.utils import timezone

from courseware.assignments.models import Variant
from courseware.courses.append_only import AppendOnlyModel
from courseware.courses.models import DecimalMark


class Verdict(models.TextChoices):
    """The verdicts that are stored, worst first. An unreadable answer is not a submission."""

    INCORRECT = "incorrect"
    CARRIED = "carried"
    CORRECT = "correct"

    @property
    def rank(self) -> int:
        return list(Verdict).index(self)


class Submission(AppendOnlyModel):
    """One spent attempt, exactly as it was typed."""

    variant = models.ForeignKey(Variant, models.PROTECT, related_name="submissions")
    part = models.CharField(max_length=100)
    attempt = models.PositiveIntegerField()
    text = models.TextField()
    decimal_mark = models.CharField(max_length=1, choices=DecimalMark, help_text="The course's setting at the time.")
    submitted_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["variant", "part", "attempt"], name="one_submission_per_attempt")
        ]

    def __str__(self) -> str:
        return f"Attempt {self.attempt} at {self.part}"


class Marking(AppendOnlyModel):
    """A judgement of a submission. The newest one holds."""

    class Reason(models.TextChoices):
        SUBMITTED = "submitted", "Marked on submission"
        LIFTED = "lifted", "Lifted by an answer to another part"

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="markings")
    reason = models.CharField(max_length=20, choices=Reason)
    verdict = models.CharField(max_length=20, choices=Verdict)
    read_as = models.TextField()
    message = models.TextField(blank=True)
    slip = models.CharField(max_length=60, blank=True)
    marked_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.read_as}: {self.verdict}"


class Draft(models.Model):
    """What is in an answer box now, submitted or not."""

    variant = models.ForeignKey(Variant, models.CASCADE, related_name="drafts")
    part = models.CharField(max_length=100)
    text = models.TextField(blank=True)
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["variant", "part"], name="one_draft_per_part")]

    def __str__(self) -> str:
        return f"Draft of {self.part}"
