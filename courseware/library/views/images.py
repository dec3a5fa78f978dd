from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from courseware.accounts.access import signed_in_user
from courseware.library.access import get_image


@require_safe
@cache_control(private=True, max_age=365 * 24 * 3600, immutable=True)
def problem_image(request: HttpRequest, digest: str) -> HttpResponse:
    image = get_image(signed_in_user(request), digest)
    return HttpResponse(bytes(image.content), content_type=image.media_type)
