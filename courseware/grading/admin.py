from typing import Any

from django.contrib import admin
from django.db.models import OuterRef, QuerySet, Subquery
from django.http import HttpRequest

from courseware.courses.admin_bases import ReadOnlyAdmin, ReadOnlyInline
from courseware.grading.models import Marking, Submission, Verdict


class MarkingInline(ReadOnlyInline):
    model = Marking
    fields = ["marked_at", "reason", "verdict", "read_as", "message", "slip"]


class VerdictFilter(admin.SimpleListFilter):
    title = "verdict"
    parameter_name = "verdict"

    def lookups(self, request: HttpRequest, model_admin: object) -> list[tuple[str, str]]:
        return [(verdict.value, str(verdict.label)) for verdict in Verdict]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset.filter(newest_verdict=self.value()) if self.value() else queryset


@admin.register(Submission)
class SubmissionAdmin(ReadOnlyAdmin):
    list_display = ["submitted_at", "variant", "part", "attempt", "text", "verdict"]
    list_filter = [VerdictFilter, "variant__is_practice", "variant__item__assignment__course"]
    list_select_related = ["variant__student", "variant__version"]
    search_fields = ["variant__student__username", "variant__student__full_name", "variant__version__title", "text"]
    date_hierarchy = "submitted_at"
    inlines = [MarkingInline]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Submission]:
        newest = Marking.objects.filter(submission=OuterRef("pk")).order_by("-id").values("verdict")[:1]
        submissions: QuerySet[Submission] = super().get_queryset(request).annotate(newest_verdict=Subquery(newest))
        return submissions

    @admin.display(ordering="newest_verdict")
    def verdict(self, submission: Any) -> str:
        return str(submission.newest_verdict)
