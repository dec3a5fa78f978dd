"""The site's signing keys. The next one is published long before it is used, because an LMS may cache the set."""

from datetime import timedelta
from functools import lru_cache
from typing import Any

from cryptography.hazmat.primitives.serialization import load_pem_private_key
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from jwcrypto.jwk import JWK
from pylti1p3.registration import Registration

from courseware.lms.models import Platform, SigningKey

PUBLISHED_AFTER_RETIRING = timedelta(days=7)


def keys_in_service() -> list[SigningKey]:
    """The one that signs, and then the next. They are made when they are first wanted."""
    while len(keys := list(SigningKey.objects.filter(retired_at=None))) < 2:
        pair = JWK.generate(kty="RSA", size=2048)
        public = pair.export_to_pem().decode()
        private = pair.export_to_pem(private_key=True, password=None).decode()
        SigningKey.objects.create(kid=Registration.get_jwk(public)["kid"], private_pem=private, public_pem=public)
    return keys


def rotate() -> None:
    signing = keys_in_service()[0]
    with transaction.atomic():
        SigningKey.objects.filter(retired_at__lt=timezone.now() - PUBLISHED_AFTER_RETIRING).delete()
        SigningKey.objects.filter(pk=signing.pk).update(retired_at=timezone.now(), private_pem="")
    keys_in_service()


def key_set() -> dict[str, Any]:
    keys_in_service()
    shown = Q(retired_at=None) | Q(retired_at__gte=timezone.now() - PUBLISHED_AFTER_RETIRING)
    return {"keys": [Registration.get_jwk(key.public_pem) for key in SigningKey.objects.filter(shown)]}


def registration(platform: Platform) -> Registration:
    """What the LTI library signs with."""
    key = keys_in_service()[0]
    return (
        Registration()
        .set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_token_url(platform.token_url)
        .set_auth_audience(platform.token_audience)
        .set_tool_private_key(_loaded(key.private_pem))
        .set_tool_public_key(key.public_pem)
    )


@lru_cache(maxsize=1)
def _loaded(private_pem: str) -> Any:
    """The library passes it on to PyJWT, which would check a key given as text at each use, for a tenth of a second."""
    return load_pem_private_key(private_pem.encode(), password=None)
