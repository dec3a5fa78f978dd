"""What the sandbox does for the library. Nothing here needs Django."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from string import ascii_lowercase

from courseware.bank.trial import outline
from courseware.library.spread import Spread, spread_of
from solver.fairness.check import Finding, check_problem
from solver.problem import draw_variant, load_problem, reference_variant, render_question, render_solution


@dataclass(frozen=True)
class Fairness:
    variants: int
    distinct: int
    copying: float
    findings: tuple[Finding, ...]
    spreads: list[Spread]


def check_fairness(
    name: str, text: str, addresses: Mapping[str, str], count: int, progress: Callable[[int], object]
) -> Fairness:
    problem = load_problem(text, f"{name}.yaml", addresses)
    report = check_problem(problem, count, progress)
    spreads = [
        spread_of(letter, part.name, numbers, problem.symbols[part.name].quantity(1).unit)
        for letter, part in zip(ascii_lowercase, problem.parts, strict=False)
        if (numbers := report.answers.get(part.name))
    ]
    return Fairness(report.variants, report.distinct, report.copying, report.findings, spreads)


def show_variant(name: str, text: str, addresses: Mapping[str, str], seed: int | None) -> dict[str, object]:
    """What bank/preview.html needs."""
    problem = load_problem(text, f"{name}.yaml", addresses)
    variant = reference_variant(problem) if seed is None else draw_variant(problem, seed)
    return {"question": render_question(variant), "solution": render_solution(variant), "source": problem.source}


def outline_all(texts: Sequence[str]) -> list[tuple[str, list[str]]]:
    return [outline(text) for text in texts]
