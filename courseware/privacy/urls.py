from django.urls import path

from courseware.privacy import views

urlpatterns = [path("my-data/", views.download_own_data, name="download_own_data")]
