from tests.site.url_table import INSTRUCTOR, only

ROWS = {
    "regrade_item": ("get", ["item"], only(INSTRUCTOR)),
    "reissue_item": ("get", ["item", "other_version"], only(INSTRUCTOR)),
}
