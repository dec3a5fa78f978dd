from django.urls import path

from courseware.regrading import views

urlpatterns = [path("problems/<int:item_id>/regrade/", views.regrade_item, name="regrade_item")]
