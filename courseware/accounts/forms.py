from datetime import timedelta
from typing import Any

from allauth.account import forms
from django import forms as django_forms
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from courseware.accounts.models import User
from courseware.accounts.throttling import Limit

STRENGTH_RULES = "At least 8 characters. Not a common password, your name, or only digits."
NEW_PASSWORD = django_forms.PasswordInput({"autocomplete": "new-password"})
PASSWORD_GUESSES = Limit("wrong current passwords", 5, timedelta(minutes=15))


class SignInForm(forms.LoginForm):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["login"].label = "Username or email"
        self.fields["login"].widget.attrs = {
            "autocomplete": "username",
            "autocapitalize": "none",
            "spellcheck": "false",
            "autofocus": True,
        }
        self.fields["password"].help_text = ""
        self.fields["password"].widget.attrs.pop("placeholder")


class ChangePasswordForm(forms.ChangePasswordForm):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, label, help_text in [
            ("oldpassword", "Current password", ""),
            ("password1", "New password", STRENGTH_RULES),
            ("password2", "New password again", ""),
        ]:
            self.fields[name].label = label
            self.fields[name].help_text = help_text
            self.fields[name].widget.attrs.pop("placeholder")

    def clean_oldpassword(self) -> str:
        guess = PASSWORD_GUESSES.spend(f"account {self.user.pk}")
        if guess is None:
            raise ValidationError("Too many wrong passwords. Wait 15 minutes, then try again.")
        password: str = super().clean_oldpassword()
        guess.delete()
        return password


class ResetForm(django_forms.Form):
    login = django_forms.CharField(
        label="Username or email",
        max_length=254,
        widget=django_forms.TextInput({"autocomplete": "username", "autocapitalize": "none", "autofocus": True}),
    )


class NewPasswordForm(django_forms.Form):
    password1 = django_forms.CharField(
        label="New password", help_text=STRENGTH_RULES, strip=False, max_length=1000, widget=NEW_PASSWORD
    )
    password2 = django_forms.CharField(label="New password again", strip=False, max_length=1000, widget=NEW_PASSWORD)

    def __init__(self, *args: Any, user: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user

    def clean(self) -> None:
        password, again = self.cleaned_data.get("password1"), self.cleaned_data.get("password2")
        if password and again and password != again:
            self.add_error("password2", "The two passwords differ. Type them again.")
        elif password:
            try:
                validate_password(password, self.user)
            except ValidationError as error:
                self.add_error("password1", error)
