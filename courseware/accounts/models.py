from typing import Any, ClassVar, Self

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import PermissionsMixin, UserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import ValidationError
from django.db import models
from django.db.models import Q
from django.utils import timezone


class User(AbstractBaseUser, PermissionsMixin):
    """Username and email are stored in lower case, because SQLite folds the case of ASCII letters only."""

    username = models.CharField(
        max_length=150,
        unique=True,
        validators=[UnicodeUsernameValidator()],
        help_text="Letters, digits and @ . + - _ only. Letter case does not matter.",
    )
    full_name = models.CharField(max_length=200, blank=True)
    email = models.EmailField(blank=True, help_text="Optional. It can be used to sign in.")
    is_active = models.BooleanField("active", default=True, help_text="Untick to stop this person signing in.")
    is_staff = models.BooleanField(
        "admin site access", default=False, help_text="Not needed for teaching: that comes from an enrolment."
    )
    may_create_courses = models.BooleanField(
        default=False, help_text="Admins, and anybody who is an instructor of a course already, may do so anyway."
    )
    date_joined = models.DateTimeField(default=timezone.now)

    objects: ClassVar["UserManager[Self]"] = UserManager()

    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        ordering = ["username"]
        constraints = [models.UniqueConstraint(fields=["email"], condition=~Q(email=""), name="one_user_per_email")]

    def __str__(self) -> str:
        return f"{self.full_name} ({self.username})" if self.full_name else self.username

    def save(self, *args: Any, **kwargs: Any) -> None:
        self._fold_case()
        super().save(*args, **kwargs)

    def clean(self) -> None:
        super().clean()
        self._fold_case()
        # Either one signs a person in, so neither may be another person's username or email.
        others = User.objects.exclude(pk=self.pk)
        if self.username and others.filter(email=self.username).exists():
            raise ValidationError("This username is another user's email address.")
        if self.email and others.filter(Q(email=self.email) | Q(username=self.email)).exists():
            raise ValidationError("Another user already signs in with this email address.")

    def get_full_name(self) -> str:
        return self.full_name or self.username

    def get_short_name(self) -> str:
        return self.get_full_name()

    def _fold_case(self) -> None:
        # A form leaves None where it has already rejected the name.
        self.username = (self.username or "").lower()
        self.email = self.email.lower()
