from django.db import models

from courseware.accounts.models import User


class Note(models.Model):
    """The row that the floor inserts."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    text = models.TextField()

    def __str__(self) -> str:
        return self.text
