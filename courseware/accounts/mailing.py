"""Sending password links by email. What became of each is stored on the link."""

import logging
import smtplib
import time
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.core.mail import EmailMessage, get_connection
from django.db.models import Q
from django.template.loader import render_to_string
from django.urls import reverse

from courseware.accounts.links import give_secret, is_live, new_link
from courseware.accounts.models import PasswordLink, User
from courseware.accounts.throttling import Limit

logger = logging.getLogger(__name__)

Delivery = PasswordLink.Delivery
RESETS = Limit("password reset", 3, timedelta(hours=1))
# One request sends for this long. What is left stays waiting.
SECONDS_TO_SEND = 20
INTERRUPTED = "Sending was interrupted, and the message may not have gone."


def send_reset(login: str, *, leads_to: str = "") -> None:
    """Email a link if `login` is an account's username or address, and it has not had too many."""
    login = login.strip().lower()
    user = User.objects.filter(Q(username=login) | Q(email=login), is_active=True).exclude(email="").first()
    if user and RESETS.spend(user.pk):
        link = new_link(user, PasswordLink.Kind.RESET)
        link.leads_to, link.delivery = leads_to, Delivery.WAITING
        link.save()
        send_links([link], "Set your Heatwork password")


def send_links(links: Iterable[PasswordLink], subject: str, course_name: str = "") -> None:
    """Send links that are waiting. Call it outside a transaction, so that each outcome is stored at once."""
    connection = get_connection()
    stop_at = time.monotonic() + SECONDS_TO_SEND
    unreachable = ""
    for link in links:
        if time.monotonic() > stop_at and not unreachable:
            break
        secret = give_secret(link)
        stored = PasswordLink.objects.filter(pk=link.pk)
        # Marked as failed until it has gone: a crash hides nothing, and a second request sends nothing twice.
        claim = {"delivery": Delivery.FAILED, "failure": unreachable or INTERRUPTED}
        claimed = stored.filter(delivery=Delivery.WAITING).update(
            digest=link.digest, expires_at=link.expires_at, **claim
        )
        if unreachable or not claimed:
            continue
        if not is_live(link):
            stored.update(failure="The account changed before this was sent.")
            continue
        try:
            connection.open()
        except (OSError, ValueError) as error:
            failure = unreachable = f"The mail server cannot be used: {_cause(error)}"
        else:
            try:
                connection.send_messages([_message(link, secret, subject, course_name)])
            except (OSError, ValueError) as error:
                failure = f"Not accepted: {_cause(error)}"
                # Some servers hang up after so many messages, so the next one starts afresh.
                with suppress(OSError):
                    connection.close()
            else:
                failure = ""
        stored.update(delivery=Delivery.FAILED if failure else Delivery.SENT, failure=failure)
        if failure:
            logger.warning("Email to account %s failed. %s", link.user_id, failure)
    with suppress(OSError):
        connection.close()


def _message(link: PasswordLink, secret: str, subject: str, course_name: str) -> EmailMessage:
    address = settings.PUBLIC_URL + reverse("set_password", args=[secret])
    body = render_to_string(f"account/{link.kind}_email.txt", {"link": link, "address": address, "course": course_name})
    return EmailMessage(" ".join(subject.split()), body, to=[link.user.email])


def _cause(error: Exception) -> str:
    reply: tuple[int, bytes | str] | None = None
    if isinstance(error, smtplib.SMTPRecipientsRefused):
        reply = next(iter(error.recipients.values()))
    elif isinstance(error, smtplib.SMTPResponseException):
        reply = error.smtp_code, error.smtp_error
    if reply:
        code, words = reply
        return f"{code} {words.decode(errors='replace') if isinstance(words, bytes) else words}"[:250]
    return (str(error) or type(error).__name__)[:250]
