from tests.site.url_table import SIGNED_IN, only

ROWS = {
    "typing_answers": ("get", [], only(SIGNED_IN)),
    "reference": ("get", [], only(SIGNED_IN)),
}
