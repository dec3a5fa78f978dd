from django.db import models
from django.utils import timezone

from courseware.courses.append_only import AppendOnlyModel
from courseware.courses.models import Course


class Problem(models.Model):
    """All but the name repeats the newest shared version, so that searching loads no problem file."""

    name = models.SlugField(max_length=100, unique=True)
    title = models.CharField(max_length=200)
    topic = models.CharField(max_length=60)
    difficulty = models.CharField(max_length=20)
    statement = models.TextField(blank=True, default="", help_text="As plain text, with the reference numbers.")

    class Meta:
        ordering = ["topic", "title"]

    def __str__(self) -> str:
        return f"{self.title} ({self.topic}, {self.difficulty})"

    def newest_version(self) -> "ProblemVersion":
        return self.versions.filter(course=None).latest("number")


class ProblemVersion(AppendOnlyModel):
    problem = models.ForeignKey(Problem, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    course = models.ForeignKey(
        Course,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="The course whose own correction this is. Empty for a version that every course can use.",
    )
    text = models.TextField(help_text="The problem file.")
    content_hash = models.CharField(max_length=64, help_text="SHA-256 of the text.")
    # Copied from the text, so that lists and scores never have to load a problem.
    title = models.CharField(max_length=200)
    part_weights = models.JSONField(help_text="The name and weight of each part, in order.")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["problem_id", "-number"]
        constraints = [models.UniqueConstraint(fields=["problem", "number"], name="one_version_per_number")]

    def __str__(self) -> str:
        return f"{self.title}, version {self.number}"

    @property
    def weights(self) -> dict[str, int]:
        return dict(self.part_weights)
