from django.contrib import admin
from django.http import HttpRequest

from courseware.authoring.models import SetAside


@admin.register(SetAside)
class SetAsideAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    """Authors bring these back in the editor. An admin can read or remove one."""

    list_display = ["created_at", "draft", "author"]
    list_filter = ["draft__problem__course"]
    list_select_related = ["draft__problem", "author"]
    search_fields = ["draft__problem__title", "author__username", "text"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: object = None) -> bool:
        return False
