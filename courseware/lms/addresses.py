"""Which addresses of an LMS may be called, or have a browser sent to them."""

from urllib.parse import urlsplit

from django.conf import settings
from django.core.exceptions import ValidationError

_LOOPBACK = ("127.0.0.1", "localhost", "::1")


def is_acceptable(address: str) -> bool:
    """HTTPS only, except for an LMS on this machine while the site is not in production."""
    try:
        parts = urlsplit(address)
        host, _ = parts.hostname, parts.port
    except ValueError:
        return False
    if not host or "@" in parts.netloc or "\\" in address or not address.isprintable() or " " in address:
        return False
    return parts.scheme == "https" or (parts.scheme == "http" and host in _LOOPBACK and not settings.PRODUCTION)


def validate_address(address: str) -> None:
    if not is_acceptable(address):
        raise ValidationError("Give a full address that starts with https://.")


def host_of(address: str) -> str:
    return (urlsplit(address).hostname or "") if is_acceptable(address) else ""
