from allauth.account import views as allauth
from django.urls import path

from courseware.accounts.sso import views as sso
from courseware.accounts.views import change_password, connect_account, reset_password

urlpatterns = [
    # django-allauth looks these three up by name.
    path("sign-in/", allauth.LoginView.as_view(), name="account_login"),
    path("sign-out/", allauth.LogoutView.as_view(), name="account_logout"),
    path("password/", change_password, name="account_change_password"),
    path("password/reset/", reset_password, name="reset_password"),
    path("sign-in/connect/", connect_account, name="connect_account"),
    path("sign-in/sso/", sso.start, name="sso_start"),
    path("sign-in/sso/callback/", sso.callback, name="sso_callback"),
]
