from django.core.exceptions import PermissionDenied
from django.http import HttpRequest

from courseware.accounts.models import User


def signed_in_user(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    # Out of its lazy wrapper, through which every use of an attribute is slow.
    user: User = getattr(request.user, "_wrapped", request.user)
    return user
