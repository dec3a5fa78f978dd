"""The hooks that fit django-allauth and django-axes to this site. Settings name them."""

from collections.abc import Mapping
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from django.conf import settings
from django.contrib.auth import login, middleware
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.crypto import salted_hmac

from courseware.accounts.models import User

MISMATCH = "That username or email and password do not match. Check both and try again."


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "username_password_mismatch": MISMATCH,
        "email_password_mismatch": MISMATCH,
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def respond_user_inactive(self, request: HttpRequest, user: User) -> HttpResponse:
        return render(request, "account/inactive.html", status=403)

    def add_message(self, request: HttpRequest, level: int, message_template: str = "", *args: Any, **kw: Any) -> None:
        # The page that follows a sign-in already shows who is signed in.
        if message_template != "account/messages/logged_in.txt":
            super().add_message(request, level, message_template, *args, **kw)


class LoginRequiredMiddleware(middleware.LoginRequiredMiddleware):
    """Every page needs a sign-in. A background request gets a 401, which the page explains, not a redirect."""

    def handle_no_permission(self, request: HttpRequest, view_func: Any) -> Any:
        if "HX-Request" in request.headers:
            return HttpResponse("Sign in again.", status=401, content_type="text/plain")
        return super().handle_no_permission(request, view_func)


def sign_in(request: HttpRequest, user: User) -> None:
    """For somebody who has just chosen their password, or been vouched for."""
    login(request, user, "allauth.account.auth_backends.AuthenticationBackend")


def throttled_account(request: HttpRequest, credentials: Mapping[str, Any] | None) -> str:
    """The name that failed sign-ins are counted under: one count per account, however it is spelled."""
    typed = str((credentials or {}).get("username") or request.POST.get("login", "")).strip().lower()
    owner = User.objects.filter(email=typed).values_list("username", flat=True).first() if "@" in typed else None
    if owner or User.objects.filter(username=typed).exists():
        return owner or typed
    # It may be a password in the wrong box, so it is not stored as typed.
    return f"unknown:{salted_hmac('sign-in', typed, algorithm='sha256').hexdigest()}"


def name_in_log(username: str, *client: object) -> str:
    number = User.objects.filter(username=username).values_list("pk", flat=True).first()
    return f"user {number}" if number else "an unknown user"


def no_address(request: HttpRequest) -> None:
    """A campus shares a few addresses, so they are neither locked out nor stored."""


def locked_out(request: HttpRequest, response: HttpResponse | None, credentials: object = None) -> HttpResponse:
    minutes = round(settings.AXES_COOLOFF_TIME.total_seconds() / 60)
    return render(request, "account/locked.html", {"minutes": minutes}, status=429)
