from django.urls import path

from courseware.gradebook import views

urlpatterns = [
    path("courses/<int:course_id>/scores/", views.course_scores, name="course_scores"),
    path("assignments/<int:assignment_id>/scores/", views.assignment_scores, name="assignment_scores"),
    path("assignments/<int:assignment_id>/scores/<int:user_id>/", views.student_work, name="student_work"),
]
