import logging

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from solver.problem import ProblemError, VariantError

logger = logging.getLogger(__name__)


class FaultyProblemMiddleware(MiddlewareMixin):
    """Says so when a problem cannot be loaded or solved. The cause may quote the key, so it goes only to the log."""

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if not isinstance(exception, ProblemError | VariantError):
            return None
        logger.error("A problem could not be prepared for %s: %s", request.path, exception)
        return render(request, "bank/faulty_problem.html", status=500)
