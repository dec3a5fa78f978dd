"""Each finding is shown on a problem that was made to deserve it."""

from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from solver.fairness.check import check_problem
from solver.marking import mark_answer
from solver.problem import draw_variant
from tests.solver.sample import PIPE, pipe, with_step


def findings(problem):
    return {finding.kind: finding for finding in check_problem(problem, 100).findings}


def asking(step, part="", more=""):
    return pipe("parts:\n", f"  x: {step}\nparts:\n  - {{answer: x, ask: Find it., {part}}}\n", more=more)


def figure(*shapes):
    return pipe(more="figure:\n  alt: A pipe.\n  draw:\n" + "".join(f"    - {shape}\n" for shape in shapes))


FAIR = "require: [abs(r_o/D - 1) > 0.03]\n"


def test_a_fair_problem_has_no_findings():
    assert findings(pipe(more=FAIR)) == {}


def test_a_variant_that_fails_to_solve_is_reported_with_a_seed_that_reproduces_it():
    problem = with_step("x: sqrt(D - 1.5*t)")
    with pytest.raises(ValueError, match="step x cannot be worked"):
        draw_variant(problem, findings(problem)["unsolved"].seed)


def test_a_correlation_out_of_its_range_is_reported():
    assert "blasius holds for" in findings(with_step("x: blasius(2000 * D/t)"))["unsolved"].message


def test_a_constraint_that_cannot_be_met_is_reported():
    assert "D > 1 m" in findings(pipe(more="require: [D > 1 m]"))["unsolved"].message


def test_a_result_too_sensitive_to_rounding_is_reported():
    assert findings(asking("q - 0.9999 * (T_s - T_o) / R_l"))["careful"].subject == "x"


def test_a_result_too_sensitive_to_273_is_reported():
    assert "uses 273" in findings(asking("(T_o / 300 K)^60"))["careful"].message


def test_a_given_that_passes_for_the_answer_is_reported_and_does_pass():
    problem = asking("D * 1.01", more=FAIR)
    variant = draw_variant(problem, findings(problem)["lazy"].seed)
    assert mark_answer(variant, "x", f"{variant.values['D']} m").verdict == "correct"


def test_a_given_that_is_truly_the_answer_is_no_finding():
    assert "lazy" not in findings(asking("D", more=FAIR))


def test_avoid_givens_draws_such_variants_again():
    assert "lazy" in findings(asking("t * 2.52", more=FAIR))
    assert "lazy" not in findings(asking("t * 2.52", "avoid_givens: true", more=FAIR))


def test_ranges_so_narrow_that_copying_pays_are_reported():
    narrow = pipe(
        "[50, 150], step: 10",
        "[80, 81], step: 1",
        "[20, 60]",
        "[50, 55]",
        "[100, 150]",
        "[145, 150]",
        "[20, 40]",
        "[20, 21]",
    )
    assert "classmate" in findings(narrow)


def test_a_tolerance_of_ten_per_cent_is_for_graphs_only():
    assert "lax" in findings(asking("q", "tolerance: 10 %"))
    assert "lax" not in findings(asking("q", "tolerance: 10 %, graph: true"))


def test_a_missed_check_is_reported():
    assert findings(pipe(more="checks: {q: 41 W/m}"))["check"].message == "q is 40.791 W/m, but checks says 41 W/m"


def choosing(condition, more=""):
    choices = f"[{{say: Thick, correct: t > {condition}}}, {{say: Thin, correct: t <= {condition}}}]"
    return pipe("answer: E", f"name: c, choices: {choices}", more=more)


def test_a_choice_near_its_boundary_is_reported():
    assert "boundary" in findings(choosing("41 mm"))
    assert "boundary" not in findings(choosing("41 mm", more="require: [abs(t - 41 mm) > 5 mm]"))


def test_a_choice_whose_answer_never_changes_is_reported():
    assert "one-sided" in findings(choosing("5 mm"))


def test_text_that_fails_for_some_variants_is_reported():
    assert "in the text" in findings(pipe(more="conclusion: It is {{sqrt(D - 1.5*t)}}."))["render"].message


@pytest.mark.parametrize(
    ("shapes", "kind", "message"),
    [
        (['{circle: [50, 50, "sqrt(D/t - 1.5)"]}'], "render", "cannot be drawn at shape 1"),
        (["{label: [D / 1 mm, 50], text: One}", "{label: [160, 50], text: Two}"], "figure", "“One” and “Two” overlap"),
        (["{label: [270 + D / 1 mm, 50], text: One}"], "figure", "runs off the edge"),
        (["{label: [150, 50], text: One}", "{line: [0, 0, D / 1 mm, 50]}"], "figure", "a line runs through"),
    ],
)
def test_a_figure_that_fails_at_one_end_of_a_range_is_reported(shapes, kind, message):
    assert message in findings(figure(*shapes))[kind].message


def test_the_command_prints_findings_and_faults_and_fails(tmp_path):
    (tmp_path / "unfair.yaml").write_text(PIPE + "checks: {q: 41 W/m}")
    (tmp_path / "faulty.yaml").write_text(PIPE.replace("D/2 + t", "D/2 + k"))
    output, files = StringIO(), [str(tmp_path / name) for name in ("unfair.yaml", "faulty.yaml")]
    with pytest.raises(CommandError, match="2 of 3 problems"):
        call_command("check_problems", "brick-wall", *files, "--variants", "20", stdout=output)
    assert "check (reference case): q is 40.791" in output.getvalue()
    assert "faulty.yaml:13: step r_o" in output.getvalue()
