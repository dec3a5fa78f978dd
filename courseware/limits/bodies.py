"""Limits on the size of a request. Django has none for files, and stores them before a view can refuse."""

from collections.abc import Callable
from tempfile import SpooledTemporaryFile

from django.conf import settings
from django.contrib.auth import SESSION_KEY
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse
from django.views import defaults

from courseware.limits.refusal import BLOCK_BYTES, body_length, refuse

# Above each page's own limit, so that a file which is a little too large gets that page's advice.
MAX_UPLOAD_BYTES = 25 * 2**20
SHORTEN = "Go back and send less."


class BodyLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        limit, advice = _allowance(request)
        if "HTTP_TRANSFER_ENCODING" in request.META and request.META.get("wsgi.input_terminated"):
            return self._receive_chunks(request, limit, advice)
        return _too_large(request, limit, advice) if body_length(request) > limit else self.get_response(request)

    def _receive_chunks(self, request: HttpRequest, limit: int, advice: str) -> HttpResponse:
        """Django would take a body of undeclared length for an empty one, so it is measured first."""
        request._stream = request.META["wsgi.input"]
        with SpooledTemporaryFile(settings.FILE_UPLOAD_MAX_MEMORY_SIZE) as body:
            while body.tell() <= limit and (block := request._stream.read(BLOCK_BYTES)):
                body.write(block)
            request.META["CONTENT_LENGTH"] = str(body.tell())
            if body.tell() > limit:
                return _too_large(request, limit, advice)
            body.seek(0)
            request._stream = body
            return self.get_response(request)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Only parsing shows how much of an upload is typed text, which has the smaller limit."""
    if isinstance(exception, RequestDataTooBig):
        return _too_large(request, settings.DATA_UPLOAD_MAX_MEMORY_SIZE, SHORTEN)
    return defaults.bad_request(request, exception)


def _allowance(request: HttpRequest) -> tuple[int, str]:
    if request.content_type != "multipart/form-data":
        return settings.DATA_UPLOAD_MAX_MEMORY_SIZE, SHORTEN
    if SESSION_KEY not in request.session:
        return settings.DATA_UPLOAD_MAX_MEMORY_SIZE, "You are signed out. Sign in, then send it again."
    return MAX_UPLOAD_BYTES, "Go back and choose a smaller file."


def _too_large(request: HttpRequest, limit: int, advice: str) -> HttpResponse:
    return refuse(request, 413, f"That was too large: the limit is {limit / 2**20:g} MB. Nothing was saved. {advice}")
