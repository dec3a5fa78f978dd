from allauth.account import views as allauth
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from courseware.accounts.access import signed_in_user
from courseware.accounts.forms import ResetForm
from courseware.accounts.jobs import ask_for_reset


def change_password(request: HttpRequest) -> HttpResponse:
    # django-allauth would send such a person on to a page that this site does not have.
    if not signed_in_user(request).has_usable_password():
        messages.warning(request, "This account has no password to change. Ask the site’s administrator to set one.")
        return redirect("home")
    response: HttpResponse = allauth.password_change(request)
    return response


@login_not_required
def reset_password(request: HttpRequest) -> HttpResponse:
    form = ResetForm(request.POST if request.method == "POST" else None)
    if settings.SENDS_EMAIL and form.is_valid():
        ask_for_reset(form.cleaned_data["login"])
        return render(request, "account/check_email.html")
    return render(request, "account/reset.html", {"form": form, "sends_email": settings.SENDS_EMAIL})


@login_not_required
def admin_sign_in(request: HttpRequest) -> HttpResponse:
    """Stands in for the admin site's own form, so that there is one way in and it is throttled."""
    if not request.user.is_authenticated:
        return redirect_to_login(request.GET.get("next") or reverse("admin:index"))
    if not request.user.is_staff:
        raise PermissionDenied
    return redirect("admin:index")
