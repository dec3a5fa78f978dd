"""Problem files, their variants, and the questions and worked solutions made from them."""

from solver.problem.bundled import bundled_sources
from solver.problem.errors import ProblemError, VariantError
from solver.problem.loading.loader import load_problem
from solver.problem.problem import Problem
from solver.problem.question import Question, QuestionPart, render_question
from solver.problem.solution import render_solution
from solver.problem.variant import Variant, draw_variant, reference_variant, restore_variant

__all__ = [
    "Problem",
    "ProblemError",
    "Question",
    "QuestionPart",
    "Variant",
    "VariantError",
    "bundled_sources",
    "draw_variant",
    "load_problem",
    "reference_variant",
    "render_question",
    "render_solution",
    "restore_variant",
]
