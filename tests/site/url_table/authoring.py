from courseware.bank.drafts import create_problem
from courseware.courses.models import Course
from tests.site.url_table import INSTRUCTOR, only

ROWS = {
    "new_problem": ("get", ["course"], only(INSTRUCTOR)),
    "edit_problem": ("get", ["edited_problem"], only(INSTRUCTOR)),
    "save_problem": ("post", ["edited_problem"], only(INSTRUCTOR)),
    "preview_draft": ("post", ["edited_problem"], only(INSTRUCTOR)),
}


def objects(known):
    course = Course.objects.get(pk=known["course"])
    return {"edited_problem": create_problem(course, "edited", "Edited", "format: 1", {}, actor=None).problem_id}
