"""What each kind of visitor gets from each URL.

Each module has ROWS, from URL name to the method, the objects that the URL names, and the outcomes. It may have
`objects(known)`, which adds to the objects.
"""

# "student" owns the variants. "outsider" teaches another course. "admin" is a superuser who is in no course.
VISITORS = ["anonymous", "student", "classmate", "dropped", "assistant", "instructor", "outsider", "admin"]
SIGNED_IN = set(VISITORS) - {"anonymous"}
INSTRUCTOR = {"instructor"}
TEACHERS = {"assistant", "instructor"}
MEMBERS = {"student", "classmate"} | TEACHERS
OWNER = {"student"}
SIGN_IN = "sign in"


def only(allowed, status=200, others=404):
    return {visitor: status if visitor in allowed else others for visitor in SIGNED_IN} | {"anonymous": SIGN_IN}
