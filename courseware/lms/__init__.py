"""LTI 1.3: launches, deep linking, grades and rosters.

Views, admin pages and jobs import the modules that sign tokens or call an LMS only when they run. Their libraries
would cost every process 17 MB and a quarter of a second, on sites with no LMS too.
"""
