from courseware.accounts.models import User
from courseware.regrading import jobs
from tests.site.url_table import INSTRUCTOR, only

ROWS = {
    "regrade_item": ("get", ["item"], only(INSTRUCTOR)),
    # Somebody else's job. Its owner's view is in test_regrade.py.
    "regrade_job": ("get", ["item", "regrade_job"], only(set())),
    "reissue_item": ("get", ["item", "other_version"], only(INSTRUCTOR)),
}


def objects(known):
    owner = User.objects.get(pk=known["student"])
    return {"regrade_job": jobs.regrade.start({}, title="Regrade", owner=owner, about=f"item {known['item']}").pk}
