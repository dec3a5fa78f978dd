from django.urls import path

from courseware.printing import views
from courseware.printing.documents import DOCUMENTS
from courseware.printing.schema_view import problem_schema

PRINT = "assignments/<int:assignment_id>/print/"

urlpatterns = [
    path(PRINT, views.print_assignment, name="print_assignment"),
    *(path(f"{PRINT}{each.name}/", views.print_document, {"document": each}, name=each.url_name) for each in DOCUMENTS),
    path("schema/problem-1.json", problem_schema, name="problem_schema"),
]
