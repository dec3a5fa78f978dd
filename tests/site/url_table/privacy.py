from tests.site.url_table import SIGNED_IN, only

ROWS = {"download_own_data": ("get", [], only(SIGNED_IN))}
