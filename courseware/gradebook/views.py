from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from courseware.accounts.access import signed_in_user
from courseware.assignments.access import get_assignment, items_of, visible_assignments
from courseware.assignments.actions import restore
from courseware.assignments.models import Variant
from courseware.courses.access import get_enrolment, get_student
from courseware.gradebook.tables import assignment_table, course_table
from courseware.grading.history import load_history
from courseware.grading.score_sheet import ScoreSheet
from courseware.grading.scoring import ProblemScore
from solver.problem import render_question, render_solution


@require_safe
@never_cache
def course_scores(request: HttpRequest, course_id: int) -> HttpResponse:
    teacher = get_enrolment(signed_in_user(request), course_id, teaching=True)
    # Only what students can see, so that a total here is the total on their own page.
    assignments = [assignment for assignment in visible_assignments(teacher) if assignment.has_opened]
    context = {"course": teacher.course, "table": course_table(teacher.course, assignments)}
    return render(request, "gradebook/course.html", context)


@require_safe
@never_cache
def assignment_scores(request: HttpRequest, assignment_id: int) -> HttpResponse:
    assignment, teacher = get_assignment(signed_in_user(request), assignment_id, teaching=True)
    context = {
        "course": teacher.course,
        "assignment": assignment,
        "table": assignment_table(teacher.course, assignment),
    }
    return render(request, "gradebook/assignment.html", context)


@require_safe
@never_cache
def student_work(request: HttpRequest, assignment_id: int, user_id: int) -> HttpResponse:
    assignment, teacher = get_assignment(signed_in_user(request), assignment_id, teaching=True)
    student = get_student(teacher, user_id)
    items = items_of([assignment])
    total = ScoreSheet([assignment], student.user).assignment(student.user, assignment)
    graded = Variant.objects.filter(student=student.user, item__in=items, is_practice=False)
    variants = {variant.item_id: variant for variant in graded.select_related("version__problem")}
    context = {
        "course": teacher.course,
        "assignment": assignment,
        "student": student,
        "total": total,
        "problems": [_work_on(score, variants.get(score.item.pk)) for score in total.problems],
    }
    return render(request, "gradebook/student.html", context)


def _work_on(score: ProblemScore, variant: Variant | None) -> dict[str, object]:
    if variant is None:
        return {"score": score}
    solved = restore(variant)
    question = render_question(solved)
    keys = {answer.name: answer for answer in render_solution(solved).answers}
    history = load_history(variant)
    parts = [
        {"question": part, "key": keys[part.name], "score": score.parts[part.name], "attempts": history[part.name]}
        for part in question.parts
    ]
    return {"score": score, "variant": variant, "question": question, "parts": parts}
