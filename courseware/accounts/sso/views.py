import logging
from typing import TYPE_CHECKING

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

from courseware.accounts.identities import arrive, local_address
from courseware.accounts.sso.errors import SignOnError

if TYPE_CHECKING:
    from courseware.accounts.sso.client import Provider

logger = logging.getLogger(__name__)


@login_not_required
@never_cache
@require_GET
def start(request: HttpRequest) -> HttpResponse:
    """Reached by a link: the content security policy would stop a form from being redirected to the provider."""
    then = local_address(request.GET.get("next", ""))
    try:
        return _provider(request).start(then)
    except SignOnError as error:
        return _failed(request, error, then)


@login_not_required
@never_cache
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    provider, then = _provider(request), ""
    try:
        state = provider.take_state()
        then = state["next"]
        claimed = provider.finish(state)
    except SignOnError as error:
        return _failed(request, error, then)
    return arrive(request, claimed, then=then, source=provider.chosen.name)


def _provider(request: HttpRequest) -> "Provider":
    if settings.SIGN_ON_PROVIDER is None:
        raise Http404
    # Imported late, so that a site without single sign-on does not load its libraries.
    from courseware.accounts.sso.client import Provider

    return Provider(request, settings.SIGN_ON_PROVIDER)


def _failed(request: HttpRequest, error: SignOnError, then: str) -> HttpResponse:
    logger.warning("Single sign-on failed: %s", error.cause)
    return render(request, "account/sso_failed.html", {"cause": error.cause, "then": then}, status=error.status)
