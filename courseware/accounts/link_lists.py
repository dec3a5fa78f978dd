"""Links as people are given them: a full address, or a file of them."""

import csv
from datetime import tzinfo

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from courseware.accounts.models import PasswordLink


def full_address(request: HttpRequest, path: str) -> str:
    return f"{settings.PUBLIC_URL}{path}" if settings.PUBLIC_URL else request.build_absolute_uri(path)


def link_list(request: HttpRequest, handouts: list[tuple[PasswordLink, str]], zone: tzinfo) -> HttpResponse:
    headers = {"Content-Disposition": 'attachment; filename="password-links.csv"', "Cache-Control": "no-store"}
    response = HttpResponse(content_type="text/csv; charset=utf-8", headers=headers)
    # Without the mark, Excel reads the file in a legacy code page.
    response.write("\ufeff")
    writer = csv.writer(response, quoting=csv.QUOTE_ALL)
    writer.writerow(["Name", "Username", "Email", "Link", "Expires"])
    for link, secret in handouts:
        person = [_as_text(cell) for cell in (link.user.full_name, link.user.username, link.user.email)]
        address = full_address(request, reverse("set_password", args=[secret]))
        writer.writerow([*person, address, f"{link.expires_at.astimezone(zone):%Y-%m-%d %H:%M %Z}"])
    return response


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
