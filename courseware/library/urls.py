from django.urls import path

from courseware.library.views import images

urlpatterns = [path("images/<slug:digest>/", images.problem_image, name="problem_image")]
