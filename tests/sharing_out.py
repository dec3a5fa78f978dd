"""How a run with several processes shares out the tests."""

from xdist.scheduler import LoadFileScheduling

# The tests in each of these folders share something costly (sites, migrations, the bank), so one process takes all.
KEPT_TOGETHER = ("tests/faults/", "tests/upgrades/", "tests/solver/")
# Long pieces of work start first, so that the short files of tests/site fill the end and no core idles.
LAST = "tests/site/"


class ByFileOrFolder(LoadFileScheduling):
    def _split_scope(self, nodeid):
        return next(filter(nodeid.startswith, KEPT_TOGETHER), None) or super()._split_scope(nodeid)


def longest_first(item):
    return (not item.nodeid.startswith(KEPT_TOGETHER), item.nodeid.startswith(LAST))
