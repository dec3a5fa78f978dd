from django.urls import path

from courseware.grading.views import overview, problem, solution

urlpatterns = [
    path("", overview.home, name="home"),
    path("assignments/<int:assignment_id>/", overview.assignment, name="assignment"),
    path("problems/<int:item_id>/", problem.problem, name="problem"),
    path("problems/<int:item_id>/practice/", problem.start_practice, name="start_practice"),
    path("practice/<int:variant_id>/", problem.practice, name="practice"),
    path("variants/<int:variant_id>/parts/<str:part>/draft/", problem.draft, name="draft"),
    path("variants/<int:variant_id>/parts/<str:part>/answer/", problem.answer, name="answer"),
    path("variants/<int:variant_id>/solution/", solution.solution, name="solution"),
]
