from django.contrib import admin

from courseware.courses.admin_bases import ReadOnlyAdmin
from courseware.library.models import FairnessCheck, ProblemImport, ShelvedDraft


@admin.register(FairnessCheck)
class FairnessCheckAdmin(ReadOnlyAdmin):
    list_display = ["draft", "revision", "started_at", "started_by", "version"]
    list_filter = [("outcome", admin.EmptyFieldListFilter), "draft__problem__course"]
    list_select_related = ["draft__problem", "started_by", "version"]
    search_fields = ["draft__problem__title", "draft__problem__name", "started_by__username"]


@admin.register(ShelvedDraft)
class ShelvedDraftAdmin(ReadOnlyAdmin):
    list_display = ["problem", "shelved_at", "reason"]
    list_filter = ["problem__course"]
    search_fields = ["problem__title", "problem__name", "text"]


@admin.register(ProblemImport)
class ProblemImportAdmin(ReadOnlyAdmin):
    list_display = ["course", "filename", "at"]
    list_filter = ["course"]
    search_fields = ["course__title", "course__code"]
