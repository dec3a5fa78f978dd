from tests.site.url_table import TEACHERS, only

ROWS = {
    "course_scores": ("get", ["course"], only(TEACHERS)),
    "assignment_scores": ("get", ["assignment"], only(TEACHERS)),
    "student_work": ("get", ["assignment", "student"], only(TEACHERS)),
}
