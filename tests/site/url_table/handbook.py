from tests.site.url_table import SIGNED_IN, VISITORS, only

ROWS = {
    "typing_answers": ("get", [], only(SIGNED_IN)),
    "reference": ("get", [], only(SIGNED_IN)),
    "problem_schema": ("get", [], dict.fromkeys(VISITORS, 200)),
}
