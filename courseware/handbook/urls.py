from django.urls import path

from courseware.handbook import views
from courseware.handbook.schema_view import problem_schema

urlpatterns = [
    path("help/answers/", views.typing_answers, name="typing_answers"),
    path("reference/", views.reference, name="reference"),
    path("schema/problem-1.json", problem_schema, name="problem_schema"),
]
