from django.contrib import admin
from django.utils.html import format_html

from courseware.bank.models import Problem, ProblemVersion
from courseware.courses.admin_bases import ReadOnlyAdmin, ReadOnlyInline


class VersionInline(ReadOnlyInline):
    model = ProblemVersion
    fields = ["number", "course", "created_at", "content_hash"]
    show_change_link = True


@admin.register(Problem)
class ProblemAdmin(ReadOnlyAdmin):
    list_display = ["title", "name", "topic", "difficulty"]
    list_filter = ["topic", "difficulty"]
    search_fields = ["title", "name", "topic", "difficulty", "statement"]
    inlines = [VersionInline]


@admin.register(ProblemVersion)
class ProblemVersionAdmin(ReadOnlyAdmin):
    list_display = ["title", "number", "course", "created_at"]
    list_filter = ["problem__topic", ("course", admin.RelatedOnlyFieldListFilter)]
    list_select_related = ["course"]
    search_fields = ["title", "problem__name"]
    fields = ["problem", "number", "course", "created_at", "content_hash", "file"]

    def file(self, version: ProblemVersion) -> str:
        return format_html("<pre>{}</pre>", version.text)
