"""Properties that hold for all inputs. The examples are seeded, so every run tries the same ones."""

import math
from functools import cache

import pint
import pytest
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from solver.expressions.evaluation import EvaluationError, evaluate
from solver.expressions.functions import FUNCTIONS
from solver.expressions.lexicon import student_lexicon
from solver.expressions.parser import parse
from solver.expressions.plain import plain
from solver.expressions.tree import Binary, Call, Name, Negative, Number
from solver.marking import Verdict, mark_answer, read_answer
from solver.marking.quantities import read_quantity
from solver.marking.requests import mark_request
from solver.problem import reference_variant
from solver.problem.bundled import bundled_problem
from solver.units.printing import quantity_text
from solver.units.unit import Quantity
from solver.units.unit_reader import exact_unit
from solver.units.vocabulary import VOCABULARY

# Loads its definitions when it is first used.
PINT = pint.get_application_registry()
# Spellings that mean the same to both libraries.
SYMBOLS = "m mm cm km µm ft inch kg g lb s ms min hour K degR W kW mW MW J kJ Btu cal N lbf Pa kPa bar psi atm L cP A V"
numbers = st.floats(1e-12, 1e12).map(lambda x: float(f"{x:.8g}")).flatmap(lambda x: st.sampled_from([x, -x]))
terms = st.tuples(st.sampled_from(SYMBOLS.split()), st.sampled_from([-3, -2, -1, 1, 2, 3]))
units = st.lists(terms, min_size=1, max_size=4).map(lambda ts: "*".join(f"{name}^{power}" for name, power in ts))


@settings(max_examples=200)
@given(numbers, units)
def test_printing_then_reading_gives_the_same_quantity(number, unit):
    quantity = Quantity(number, exact_unit(unit))
    assert read_quantity(quantity_text(quantity), quantity.unit.dimension).quantity.si == pytest.approx(
        quantity.si, rel=1e-9, abs=0
    )


@settings(max_examples=200)
@given(numbers, units)
def test_conversions_agree_with_pint(number, unit):
    ours = read_quantity(f"{number} {unit}", exact_unit(unit).dimension).quantity.si
    assert ours == pytest.approx(PINT.Quantity(number, unit).to_base_units().magnitude, rel=1e-9, abs=0)


@given(st.floats(-200, 2000).map(lambda x: round(x, 3)), st.sampled_from(["degC", "degF", "degR", "K"]))
def test_readings_and_differences_agree_with_pint(number, scale):
    typed, dimension = f"{number} {scale}", exact_unit("K").dimension
    reading, zero = (PINT.Quantity(x, scale).to("K").magnitude for x in (number, 0))
    assert read_quantity(typed, dimension).quantity.si == pytest.approx(reading)
    assert read_quantity(typed, dimension, difference=True).quantity.si == pytest.approx(reading - zero, abs=1e-9)


@pytest.mark.parametrize("entry", VOCABULARY, ids=lambda entry: entry.pint)
def test_every_unit_in_the_vocabulary_has_pints_size(entry):
    theirs = PINT.Quantity(1, entry.pint).to_base_units()
    dimension = exact_unit(f"{theirs.units:~C}").dimension
    assert read_quantity(f"1 {entry.symbol}", dimension).quantity.si == pytest.approx(theirs.magnitude, rel=1e-12)


PIECES = [*"0123456789.,eE+-*/^()[]{}|\\$=%°µ²⁻√π½_ ", "10^", "W", "m", "K", "k", "L", "h", "A_c", "tanh", "ln", "per"]
texts = st.text(st.characters(), max_size=40) | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@settings(max_examples=500)
@given(texts)
def test_any_text_yields_a_verdict(typed):
    for name, part in (
        ("finned-heat-sink", "Q"),
        ("finned-heat-sink", "efficiency"),
        ("finned-heat-sink", "fin_formula"),
        ("chip-on-board", "T_s"),
        ("oil-heater-tube", "regimes"),
    ):
        variant = reference(name)
        mark, reading = mark_answer(variant, part, typed), read_answer(variant, part, typed)
        assert (mark.verdict != Verdict.UNREADABLE) == reading.readable
        assert (reading.html if reading.readable else mark.message).encode()


@cache
def reference(name):
    return reference_variant(bundled_problem(name))


leaves = st.sampled_from([Name("a"), Name("b"), Name("c"), Number(1), Number(2), Number(3), Number(0.5)])
trees = st.recursive(
    leaves,
    lambda inner: (
        st.builds(Binary, st.sampled_from("+-*/^"), inner, inner)
        | st.builds(Negative, inner)
        | st.builds(Call, st.sampled_from([FUNCTIONS["tanh"], FUNCTIONS["sqrt"]]), st.tuples(inner))
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(trees)
def test_a_formula_reads_back_as_it_is_printed(tree):
    point = {"a": 1.3, "b": 0.7, "c": 2.1}
    try:
        value = evaluate(tree, point)
    except EvaluationError:
        assume(False)
    assert math.isclose(evaluate(parse(plain(tree), student_lexicon(("a", "b", "c"))), point), value)


def _pairs(inner):
    return st.tuples(inner, inner)


positive_formulas = st.recursive(
    st.sampled_from([*sympy.symbols("a b c", positive=True), sympy.Integer(2), sympy.Rational(1, 3)]),
    lambda inner: (
        _pairs(inner).map(lambda p: p[0] + p[1])
        | _pairs(inner).map(lambda p: p[0] * p[1])
        | _pairs(inner).map(lambda p: p[0] / p[1])
        | inner.map(lambda x: x**2)
        | inner.map(sympy.sqrt)
        | inner.map(lambda x: sympy.log(1 + x))
    ),
    max_leaves=6,
)
REWRITES = [sympy.expand, sympy.factor, sympy.together, sympy.expand_log, sympy.powsimp]


def verdict(key, typed):
    ranges = {"a": [0.5, 3], "b": [1, 20], "c": [0.1, 2]}
    return mark_request({"formula": str(key), "symbols": ranges, "typed": str(typed)})["verdict"]


@settings(max_examples=150)
@given(positive_formulas, st.sampled_from(REWRITES))
def test_an_equivalent_rewrite_is_correct(key, rewrite):
    assume(len(str(rewrite(key))) <= 300)
    assert verdict(key, rewrite(key)) == "correct"


@settings(max_examples=150)
@given(positive_formulas, st.sampled_from(["1.001*({})", "-({})", "({})*a", "({})*(1+c/100)", "({})*b^0.01"]))
def test_a_perturbed_formula_is_incorrect(key, perturbation):
    assert verdict(key, perturbation.format(key)) == "incorrect"
