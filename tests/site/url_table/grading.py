from tests.site.url_table import MEMBERS, OWNER, SIGNED_IN, TEACHERS, only

ROWS = {
    "home": ("get", [], only(SIGNED_IN)),
    "assignment": ("get", ["assignment"], only(MEMBERS)),
    "start_exam": ("post", ["assignment"], only(MEMBERS, 302)),
    "exam_clock": ("get", ["assignment"], only(MEMBERS)),
    "hand_in_exam": ("post", ["assignment"], only(MEMBERS, 302)),
    "own_grades": ("get", ["course"], only(MEMBERS) | dict.fromkeys(TEACHERS, 302)),
    "view_as_student": ("post", ["course"], only(TEACHERS, 302)),
    "leave_student_view": ("post", [], only(SIGNED_IN, 302)),
    "problem": ("get", ["item"], only(MEMBERS)),
    "start_practice": ("post", ["item"], only(MEMBERS, 302)),
    "practice": ("get", ["practice"], only(OWNER)),
    "draft": ("post", ["variant", "part"], only(OWNER, 302)),
    "answer": ("post", ["variant", "part"], only(OWNER, 302)),
    "hint": ("post", ["variant", "part"], only(OWNER, 302)),
    "solution": ("get", ["variant"], only(OWNER)),
}
