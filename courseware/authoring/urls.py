from django.urls import path

from courseware.authoring.views import editor, new, preview

urlpatterns = [
    path("courses/<int:course_id>/problems/new/", new.new_problem, name="new_problem"),
    path("problems/<int:problem_id>/edit/", editor.edit_problem, name="edit_problem"),
    path("problems/<int:problem_id>/edit/save/", editor.save_as_typed, name="save_problem"),
    path("problems/<int:problem_id>/edit/preview/", preview.preview_draft, name="preview_draft"),
]
