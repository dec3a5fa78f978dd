import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
TESTS = [
    "test_races.py",
    "test_answers.py::test_unreadable_answer_spends_nothing",
    "test_answers.py::test_half_a_surrogate_pair_is_unreadable",
    "test_answers.py::test_double_click_spends_one_attempt",
    "test_stored_data.py::test_database_allows_one_graded_variant",
    "test_exams.py::test_simultaneous_visits_collect_once",
    "test_regrade.py::test_double_click_applies_once_while_students_answer_and_arrive",
]


def test_locking_and_odd_text_hold_on_postgresql(postgresql_url):
    files = [HERE / name for name in TESTS]
    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "--ds=tests.site.postgresql_settings", *files],
        cwd=HERE.parent.parent,
        env={**os.environ, "HEATWORK_TEST_DATABASE_URL": postgresql_url},
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr
