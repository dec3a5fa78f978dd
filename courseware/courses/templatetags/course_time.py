from datetime import datetime

from django import template
from django.utils import dateformat
from django.utils.html import format_html

from courseware.courses.models import Course

register = template.Library()


@register.filter
def course_time(moment: datetime, course: Course) -> str:
    """A moment in the course's zone: "Fri 8 Jan 2027, 23:59 CST"."""
    local = moment.astimezone(course.zone)
    zone = local.tzname() or ""
    # Many zones have no letters of their own, only an offset such as "+04".
    label = zone if zone.isalpha() else f"UTC{zone}"
    shown = dateformat.format(local, "D j M Y, H:i")
    return format_html('<time datetime="{}">{} {}</time>', local.isoformat(timespec="seconds"), shown, label)
