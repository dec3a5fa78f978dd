"""The reply to an answer sent by htmx: new contents for the elements of the page that it changes."""

from collections.abc import Iterator

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.html import escape

from courseware.grading.worksheet import Worksheet


def reply(request: HttpRequest, sheet: Worksheet, context: dict[str, object]) -> HttpResponse:
    swaps = (
        f'<div id="{escape(name)}" hx-swap-oob="innerHTML">{html}</div>\n'
        for name, html in _changes(request, sheet, context)
    )
    return HttpResponse("".join(swaps))


def _changes(request: HttpRequest, sheet: Worksheet, context: dict[str, object]) -> Iterator[tuple[str, str]]:
    spoken: list[str] = []
    for part in sheet.changed_parts:
        yield f"status-{part.name}", part.status_html
        if sheet.standing.assignment.hint_cost and not part.is_open and part.question.hint_html:
            yield f"hint-{part.name}", render_to_string("grading/hint.html", context | {"part": part}, request)
        if part.outcome:
            spoken.append(part.spoken_html)
        elif part.was_lifted:
            spoken.append(f"<p>Part ({part.letter}) now counts as {part.score.best}.</p>")
    if not sheet.work.variant.is_practice:
        yield "tally", sheet.tally_html
    # Nothing there changes while the problem is open and on time.
    if not sheet.is_open or sheet.score.is_finished or sheet.score.schedule.is_late:
        yield "next-steps", render_to_string("grading/next_steps.html", context, request)
    if sheet.score.is_finished:
        spoken.append("<p>You have finished this problem.</p>")
    yield "announcer", "\n".join(spoken)
