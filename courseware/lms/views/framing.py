"""What the pages that an LMS shows in a frame have in common. None of them uses a session."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from csp.decorators import csp_replace
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.clickjacking import xframe_options_exempt
from django.views.decorators.csrf import csrf_exempt

from courseware.accounts.link_lists import full_address
from courseware.lms.launches import RefusedError

View = Callable[..., Any]


def explaining_refusals(view: View) -> View:
    @wraps(view)
    def explained(request: HttpRequest, **arguments: Any) -> HttpResponse:
        try:
            return view(request, **arguments)
        except RefusedError as error:
            return render(request, "lms/refused.html", {"reason": error}, status=403)

    return never_cache(explained)


def for_an_lms(view: View) -> View:
    """Any site may frame it, since an LMS's own address need not be its issuer's. Its forms may lead to the LMS."""
    framed = csp_replace({"frame-ancestors": ["*"], "form-action": ["*"]})(explaining_refusals(view))
    opened: View = login_not_required(csrf_exempt(xframe_options_exempt(framed)))
    return opened


def own_addresses(request: HttpRequest) -> dict[str, str]:
    return {
        name: full_address(request, reverse(name)) for name in ("lti_login", "lti_launch", "lti_choose", "lti_keys")
    }
