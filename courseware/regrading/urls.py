from django.urls import path

from courseware.regrading import reissue_views, views

urlpatterns = [
    path("problems/<int:item_id>/regrade/", views.regrade_item, name="regrade_item"),
    path("problems/<int:item_id>/regrade/<uuid:job_id>/", views.regrade_job, name="regrade_job"),
    path("problems/<int:item_id>/reissue/<int:version_id>/", reissue_views.reissue_item, name="reissue_item"),
]
