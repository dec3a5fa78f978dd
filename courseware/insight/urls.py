from django.urls import path

from courseware.insight.views import flags, reports

urlpatterns = [
    path("courses/<int:course_id>/insight/", reports.course_insight, name="course_insight"),
    path("assignments/<int:assignment_id>/insight/", reports.assignment_insight, name="assignment_insight"),
    path("assignments/<int:assignment_id>/insight/matches/", reports.matching_answers, name="matching_answers"),
    path("variants/<int:variant_id>/flag/", flags.flag_problem, name="flag_problem"),
    path("courses/<int:course_id>/flags/", flags.flag_list, name="course_flags"),
    path("flags/<int:flag_id>/", flags.review_flag, name="review_flag"),
]
