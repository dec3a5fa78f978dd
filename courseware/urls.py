from allauth.account import views as allauth
from django.contrib import admin
from django.urls import path
from django.views.generic import RedirectView

from courseware.accounts.views import admin_sign_in, change_password
from courseware.gradebook import views as gradebook
from courseware.grading.views import overview, problem, solution
from courseware.handbook import views as handbook

urlpatterns = [
    path("", overview.home, name="home"),
    # django-allauth looks these three up by name.
    path("sign-in/", allauth.LoginView.as_view(), name="account_login"),
    path("sign-out/", allauth.LogoutView.as_view(), name="account_logout"),
    path("password/", change_password, name="account_change_password"),
    path("assignments/<int:assignment_id>/", overview.assignment, name="assignment"),
    path("problems/<int:item_id>/", problem.problem, name="problem"),
    path("problems/<int:item_id>/practice/", problem.start_practice, name="start_practice"),
    path("practice/<int:variant_id>/", problem.practice, name="practice"),
    path("variants/<int:variant_id>/parts/<str:part>/draft/", problem.draft, name="draft"),
    path("variants/<int:variant_id>/parts/<str:part>/answer/", problem.answer, name="answer"),
    path("variants/<int:variant_id>/solution/", solution.solution, name="solution"),
    path("courses/<int:course_id>/scores/", gradebook.course_scores, name="course_scores"),
    path("assignments/<int:assignment_id>/scores/", gradebook.assignment_scores, name="assignment_scores"),
    path("assignments/<int:assignment_id>/scores/<int:user_id>/", gradebook.student_work, name="student_work"),
    path("help/answers/", handbook.typing_answers, name="typing_answers"),
    path("reference/", handbook.reference, name="reference"),
    path("admin/login/", admin_sign_in, name="admin_sign_in"),
    path("admin/password_change/", RedirectView.as_view(pattern_name="account_change_password"), name="admin_password"),
    path("admin/", admin.site.urls),
]
