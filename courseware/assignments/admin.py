from datetime import tzinfo
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteSelect
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils import timezone

from courseware.assignments.models import Assignment, Item, Variant
from courseware.bank.models import Problem, ProblemVersion
from courseware.courses.admin_bases import AuditedAdmin, ReadOnlyAdmin
from courseware.courses.models import Course
from courseware.courses.templatetags.course_time import course_time


class ItemForm(forms.ModelForm):  # type: ignore[type-arg]
    """Asks for a problem, and pins its newest version unless another is named."""

    problem = forms.ModelChoiceField(
        Problem.objects.all(), widget=AutocompleteSelect(ProblemVersion._meta.get_field("problem"), admin.site)
    )
    version_number = forms.IntegerField(
        label="Version", required=False, min_value=1, widget=forms.NumberInput({"placeholder": "newest"})
    )

    class Meta:
        model = Item
        fields = ["position", "points"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.initial.update(problem=self.instance.version.problem_id, version_number=self.instance.version.number)

    def clean(self) -> None:
        super().clean()
        problem, number = self.cleaned_data.get("problem"), self.cleaned_data.get("version_number")
        if problem is None:
            return
        if "problem" in self.changed_data and "version_number" not in self.changed_data:
            number = None  # It was left over from the problem that this row held before.
        newest = problem.newest_version()
        version = problem.versions.filter(number=number).first() if number else newest
        if version is None:
            raise forms.ValidationError({"version_number": f"This problem's newest version is {newest.number}."})
        self.instance.check_version(version)
        self.instance.version = version


class ItemInline(admin.TabularInline):  # type: ignore[type-arg]
    model = Item
    form = ItemForm
    fields = ["problem", "version_number", "points", "position"]
    extra = 1
    view_on_site = False

    def get_queryset(self, request: HttpRequest) -> QuerySet[Item]:
        return super().get_queryset(request).select_related("version", "assignment")

    def get_fields(self, request: HttpRequest, obj: Assignment | None = None) -> Any:
        # The picker belongs to the form alone, so somebody who may only look is shown the stored field.
        may_edit = self.has_change_permission(request, obj) or obj is None
        return self.fields if may_edit else ["version", "points", "position"]


@admin.register(Assignment)
class AssignmentAdmin(AuditedAdmin):
    list_display = ["title", "course", "opens", "due", "attempts_per_part", "solutions_shown"]
    list_filter = ["course", "solutions_shown", "allow_practice", "due_at"]
    list_select_related = ["course"]
    search_fields = ["title", "course__title", "course__code"]
    autocomplete_fields = ["course"]
    inlines = [ItemInline]
    view_on_site = False
    fieldsets = [
        (None, {"fields": ["course", "title", "instructions"]}),
        ("Dates", {"fields": ["opens_at", "due_at"]}),
        ("Marking", {"fields": ["attempts_per_part", "carried_credit", "solutions_shown", "allow_practice"]}),
    ]

    def get_readonly_fields(self, request: HttpRequest, obj: Assignment | None = None) -> list[str]:
        return ["course"] if obj else []

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        with timezone.override(self._course_zone(request, object_id)):
            response = super().changeform_view(request, object_id, form_url, extra_context)
            return response.render() if isinstance(response, TemplateResponse) else response

    def _course_zone(self, request: HttpRequest, object_id: str | None) -> tzinfo | None:
        if object_id:
            assignment = self.get_object(request, object_id)
            return assignment.course.zone if assignment else None
        try:
            course: Course | None = forms.ModelChoiceField(Course.objects.all()).clean(request.POST.get("course"))
        except forms.ValidationError:
            return None
        return course.zone if course else None

    @admin.display(ordering="opens_at")
    def opens(self, assignment: Assignment) -> str:
        return course_time(assignment.opens_at, assignment.course)

    @admin.display(ordering="due_at")
    def due(self, assignment: Assignment) -> str:
        return course_time(assignment.due_at, assignment.course)


@admin.register(Variant)
class VariantAdmin(ReadOnlyAdmin):
    list_display = ["student", "item", "version", "is_practice", "created_at"]
    list_filter = ["is_practice", "item__assignment__course"]
    list_select_related = ["student", "version", "item__assignment", "item__version"]
    search_fields = ["student__username", "student__full_name", "version__title", "item__assignment__title"]
    view_on_site = False
