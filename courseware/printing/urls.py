from django.urls import path

from courseware.printing import views
from courseware.printing.documents import DOCUMENTS

PRINT = "assignments/<int:assignment_id>/print/"

urlpatterns = [
    path(PRINT, views.print_assignment, name="print_assignment"),
    *(path(f"{PRINT}{each.name}/", views.print_document, {"document": each}, name=each.url_name) for each in DOCUMENTS),
]
