"""`/health`, for load balancers and monitors."""

import logging
import threading
import time
from collections.abc import Callable
from enum import StrEnum

from django.db import Error
from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed, JsonResponse
from django.utils import timezone

from courseware.outages.models import Probe

logger = logging.getLogger(__name__)

# Anybody may ask, so a finding is reused: a flood of requests costs each process one write a second.
FRESH_S = 1
PATIENCE_S = 5


class Database(StrEnum):
    OK = "ok"
    UNWRITABLE = "unwritable"
    UNREACHABLE = "unreachable"


def examine_database() -> Database:
    fault = Database.UNREACHABLE
    try:
        Probe.objects.exists()
        fault = Database.UNWRITABLE
        probe = Probe(pk=1, written_at=timezone.now())
        Probe.objects.bulk_create([probe], update_conflicts=True, unique_fields=["id"], update_fields=["written_at"])
    except Error as error:
        logger.error("The database is %s: %s", fault, error)
        return fault
    return Database.OK


class HealthMiddleware:
    """First in line, and not a view: a load balancer calls by IP address, over plain HTTP and with no session."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        self.examining = threading.Lock()
        self.finding = Database.UNREACHABLE
        self.stale_at = 0.0

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.path_info not in ("/health", "/health/"):
            return self.get_response(request)
        if request.method not in ("GET", "HEAD"):
            return HttpResponseNotAllowed(["GET", "HEAD"])
        finding = self.recent_finding()
        status = 200 if finding == Database.OK else 503
        return JsonResponse({"database": finding}, status=status, headers={"Cache-Control": "no-store"})

    def recent_finding(self) -> Database:
        if not self.examining.acquire(timeout=PATIENCE_S):
            return Database.UNREACHABLE
        try:
            if time.monotonic() >= self.stale_at:
                self.finding = examine_database()
                self.stale_at = time.monotonic() + FRESH_S
            return self.finding
        finally:
            self.examining.release()
