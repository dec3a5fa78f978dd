from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from solver.problem.json_schema import problem_schema_text


@login_not_required
@require_safe
@cache_control(public=True, max_age=3600)
def problem_schema(request: HttpRequest) -> HttpResponse:
    """Text editors fetch it with no session, some of them from a page of another site."""
    headers = {"Access-Control-Allow-Origin": "*"}
    return HttpResponse(problem_schema_text(), content_type="application/json", headers=headers)
