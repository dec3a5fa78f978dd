from django.db import models
from django.utils import timezone

from courseware.accounts.models import User
from courseware.bank.models import Draft


class SetAside(models.Model):
    """The text that was not chosen when two authors had changed a draft at once. Either of them can bring it back."""

    draft = models.ForeignKey(Draft, models.CASCADE, related_name="set_aside")
    text = models.TextField(blank=True)
    images = models.JSONField(default=dict, blank=True)
    author = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]
        verbose_name = "text set aside"
        verbose_name_plural = "texts set aside"

    def __str__(self) -> str:
        return f"Set aside from {self.draft}"
