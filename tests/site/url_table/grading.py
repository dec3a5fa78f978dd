from tests.site.url_table import MEMBERS, OWNER, SIGNED_IN, only

ROWS = {
    "home": ("get", [], only(SIGNED_IN)),
    "assignment": ("get", ["assignment"], only(MEMBERS)),
    "problem": ("get", ["item"], only(MEMBERS)),
    "start_practice": ("post", ["item"], only(MEMBERS, 302)),
    "practice": ("get", ["practice"], only(OWNER)),
    "draft": ("post", ["variant", "part"], only(OWNER, 302)),
    "answer": ("post", ["variant", "part"], only(OWNER, 302)),
    "solution": ("get", ["variant"], only(OWNER)),
}
