from courseware.assignments.models import Variant
from courseware.insight.models import Flag
from tests.site.url_table import OWNER, TEACHERS, only

ROWS = {
    "course_insight": ("get", ["course"], only(TEACHERS)),
    "assignment_insight": ("get", ["assignment"], only(TEACHERS)),
    "matching_answers": ("get", ["assignment"], only(TEACHERS)),
    "flag_problem": ("get", ["variant"], only(OWNER)),
    "course_flags": ("get", ["course"], only(TEACHERS)),
    "review_flag": ("get", ["flag"], only(TEACHERS)),
}


def objects(known):
    variant = Variant.objects.get(pk=known["variant"])
    return {"flag": Flag.objects.create(variant=variant, version=variant.version, message="Which way is positive?").pk}
