import json
import os
import subprocess
import sys
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from solver.problem import bundled_sources
from tests.solver.sample import PIPE

ROOT = Path(__file__).parents[2]


def run(*arguments):
    output = StringIO()
    call_command(*arguments, stdout=output)
    return output.getvalue()


def rows(text):
    return [json.loads(line) for line in text.splitlines()]


def test_solve_prints_every_problem_when_none_is_named():
    assert [row["problem"] for row in rows(run("solve", "--json"))] == list(bundled_sources())


def test_solve_prints_a_line_in_si_for_each_seed():
    found = rows(run("solve", "brick-wall", "--seeds", "3-5", "--json"))
    assert [(row["seed"], row["parts"]) for row in found] == [(seed, ["q", "Q"]) for seed in (3, 4, 5)]
    for v in (row["values"] for row in found):
        assert v["T_in"] > 273
        assert v["q"] == pytest.approx(v["k"] * (v["T_in"] - v["T_out"]) / v["L"])


def test_solve_takes_givens_with_a_unit_or_in_si():
    (row,) = rows(run("solve", "brick-wall", "--set", "L=150 mm", "T_in=299.15", "--set", "W=1", "--json"))
    assert (row["values"]["q"], row["values"]["Q"]) == pytest.approx((80, 480))


def test_solve_prints_a_worked_solution():
    assert "Q = q A = 20 × 42 = 840 W" in run("solve", "brick-wall")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["brik-wall"], "Did you mean brick-wall?"),
        (["missing.yaml"], "cannot be read"),
        (["--seeds", "5-1"], "rising range"),
        (["brick-wall", "--set", "L"], "NAME=VALUE"),
        (["brick-wall", "--set", "L=3 W"], "L is a length"),
        (["brick-wall", "--set", "l=3"], "Did you mean L?"),
        (["brick-wall", "--set", "L=0"], "divides by zero"),
        (["brick-wall", "--set", "T_in=-5"], "absolute zero"),
    ],
)
def test_solve_names_the_cause_of_bad_input(arguments, cause):
    with pytest.raises(CommandError) as refusal:
        run("solve", *arguments)
    assert cause in str(refusal.value)


def test_solve_reports_a_faulty_file_by_name_and_line(tmp_path):
    (tmp_path / "pipe.yaml").write_text(PIPE.replace("D/2 + t", "D/2 + k"))
    with pytest.raises(CommandError, match=r"pipe\.yaml:13: step r_o"):
        run("solve", str(tmp_path / "pipe.yaml"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_mark_reads_a_file_as_windows_saves_it(tmp_path, encoding):
    (tmp_path / "in").write_bytes('{"key": "5 um", "typed": "5\u2028µm", "note": 1}\r\n\r\n'.encode(encoding))
    assert rows(run("mark", str(tmp_path / "in"))) == [
        {"verdict": "correct", "read_as": "5 µm", "message": "", "slip": None}
    ]


def test_mark_refuses_a_legacy_code_page(tmp_path):
    (tmp_path / "in").write_bytes('{"key": "5 um", "typed": "5 µm"}'.encode("cp1252"))
    with pytest.raises(CommandError, match="line 1: this is not UTF-8"):
        run("mark", str(tmp_path / "in"))


def test_mark_answers_every_line_needs_no_database_and_fails_on_a_faulty_one(tmp_path):
    lines = [
        "not JSON",
        '{"key": "1 furlong", "typed": "1 m"}',
        '{"problem": "brick-wall", "answers": {"qq": "1"}}',
        '{"problem": "brick-wall", "answers": {"q": "20 W/m2", "Q": "\\ud800"}}',
    ]
    done = subprocess.run(
        [sys.executable, "manage.py", "mark"],
        input="\n".join(lines),
        capture_output=True,
        text=True,
        check=False,
        cwd=ROOT,
        env={**os.environ, "HEATWORK_DATA": str(tmp_path / "data")},
    )
    *faulty, good = rows(done.stdout)
    assert [row["error"][:6] for row in faulty] == ["line 1", "line 2", "line 3"]
    assert [part["verdict"] for part in good["parts"].values()] == ["correct", "unreadable"]
    assert done.returncode == 1
    assert not (tmp_path / "data").exists()
