"""Load the `parts` and `mistakes` sections."""

from typing import Any

from solver.expressions.functions import CONSTANTS
from solver.expressions.lexicon import suggestion
from solver.expressions.tree import Name, Node, names_in, spell_out, spelt_size
from solver.problem.loading.schema import MistakeEntry, PartEntry
from solver.problem.loading.scope import MAX_SPELT_SIZE, KnockOnError, Scope, check_name, kind_of
from solver.problem.loading.steps import written_out
from solver.problem.mathml import mathml
from solver.problem.parts import (
    DEFAULT_TOLERANCE,
    LEAST_READING_MARGIN,
    Choice,
    ChoicePart,
    FormulaPart,
    Part,
    QuantityPart,
)
from solver.problem.problem import Mistake
from solver.problem.steps import Formula, Step
from solver.problem.symbol import Symbol
from solver.problem.working import Working
from solver.units.dimension import DIMENSIONLESS, TEMPERATURE
from solver.units.errors import ReadError, quoted
from solver.units.kinds import describe
from solver.units.numerals import exact_quantity

_KINDS = {
    "answer": "tolerance within measured_from graph avoid_givens",
    "formula": "name using label numbers rounded",
    "choices": "name several same_for_all",
}


def load_parts(scope: Scope, entries: list[PartEntry], steps: Working) -> tuple[Part, ...]:
    parts: dict[str, Part] = {}
    for index, entry in enumerate(entries):
        name = entry.answer or entry.name
        subject = f"part {name or index + 1}"
        with scope.at(subject, "parts", index):
            kind = kind_of(entry, _KINDS, "ask hint why weight")
            if not name:
                raise ReadError("give it a name, by which its answers are stored.")
            if name in parts:
                raise ReadError("another part has this name.")
            shared: dict[str, Any] = {"name": name, "weight": entry.weight}
            for key in ("ask", "hint", "why"):
                with scope.entry(subject, "parts", index, key):
                    shared[key] = scope.prose(getattr(entry, key), question=key != "why", tells=key == "ask")
            if kind != "answer":
                check_name(name)
                if name in scope.symbols and name not in scope.unnumbered:
                    raise ReadError("a value has this name, and only the part that asks for its number can share it.")
            with scope.entry(subject, "parts", index, kind):
                load = {"answer": _quantity, "formula": _formula, "choices": _choice}[kind]
                parts[name] = load(scope, entry, steps, shared)
    return tuple(parts.values())


def known_symbol(scope: Scope, name: str) -> Symbol:
    if name not in scope.symbols and name not in scope.declared:
        raise ReadError(f"{quoted(name)} is not defined.{suggestion(name, scope.declared)}")
    scope.dimensions(Name(name))
    scope.used.add(name)
    return scope.symbols[name]


def _quantity(scope: Scope, entry: PartEntry, steps: Working, shared: dict[str, Any]) -> Part:
    symbol = known_symbol(scope, entry.answer)
    scope.numeric(Name(symbol.name))
    if symbol.name in scope.data:
        raise ReadError("an answer must be a step, not a given.")
    if symbol.is_reading and not entry.measured_from:
        raise ReadError(
            "a temperature needs measured_from, the temperature from which its driving difference is measured. "
            "If it is itself a difference, add difference: true to its step."
        )
    if entry.measured_from and not symbol.is_reading:
        raise ReadError("measured_from is for a temperature reading only.")
    tolerance, least = DEFAULT_TOLERANCE, 0.0
    if entry.tolerance:
        share = exact_quantity(entry.tolerance)
        if share.unit.dimension != DIMENSIONLESS or not 0 <= share.si <= 0.5:
            raise ReadError("tolerance is a share from 0 to 50 %, such as 3 %. For a fixed margin use within.")
        tolerance = share.si
    if entry.within:
        margin = exact_quantity(entry.within)
        if margin.unit.dimension != symbol.unit.dimension or margin.number < 0:
            raise ReadError(f"within must be {describe(symbol.unit.dimension)}, and not negative.")
        least = margin.number * margin.unit.factor
    return QuantityPart(
        **shared,
        tolerance=tolerance,
        least_margin=max(least, LEAST_READING_MARGIN) if symbol.is_reading else least,
        measured_from=scope.expression(entry.measured_from, TEMPERATURE) if entry.measured_from else None,
        graph=entry.graph,
        avoid_givens=entry.avoid_givens,
    )


def _formula(scope: Scope, entry: PartEntry, steps: Working, shared: dict[str, Any]) -> Part:
    if not entry.using:
        raise ReadError("list in using the symbols that the answer may use.")
    for name in entry.using:
        known_symbol(scope, name)
    written = scope.parse(entry.formula)
    scope.dimension(written)
    label = entry.label
    if isinstance(written, Name) and written.name in scope.symbols:
        if written.name in entry.using:
            raise ReadError(f"{written.name} is the answer itself, so it cannot be in using.")
        label = label or scope.symbols[written.name].tex
    mathml(label)
    key = _in_terms_of(scope, written, entry, steps)
    if spelt_size(key) > MAX_SPELT_SIZE:
        raise ReadError("in the symbols of using, this formula is too long for anyone to type.")
    return FormulaPart(
        **shared,
        key=spell_out(key),
        step=written.name if isinstance(written, Name) else "",
        using=tuple(dict.fromkeys(entry.using)),
        label=label,
        numbers=entry.numbers,
        rounded=entry.rounded or entry.numbers,
    )


def _in_terms_of(scope: Scope, tree: Node, entry: PartEntry, steps: Working) -> Node:
    """Write out steps until only the symbols offered to the student are left."""
    while spare := [
        name
        for name in names_in(tree)
        if name not in (*entry.using, *CONSTANTS) and (name in scope.unnumbered or not entry.numbers)
    ]:
        step = steps.step_of.get(spare[0])
        if step is None and scope.faults:
            raise KnockOnError
        if not isinstance(step, Formula):
            raise ReadError(f"the formula needs {spare[0]}, which is not in using.")
        tree = written_out(tree, {spare[0]: step.trees[0]})
    return tree


def _choice(scope: Scope, entry: PartEntry, steps: Working, shared: dict[str, Any]) -> Part:
    choices = []
    for written in entry.choices:
        fixed = {"true": True, "yes": True, "false": False, "no": False}.get(written.correct.lower())
        correct = scope.condition(written.correct) if fixed is None else fixed
        choices.append(Choice(scope.prose(written.say, question=True, inline=True), correct))
    if len({written.say for written in entry.choices}) < len(choices):
        raise ReadError("two choices say the same.")
    return ChoicePart(**shared, choices=tuple(choices), several=entry.several, same_for_all=entry.same_for_all)


def load_mistakes(scope: Scope, entries: list[MistakeEntry], steps: Working) -> tuple[Mistake, ...]:
    mistakes = []
    for index, entry in enumerate(entries):
        with scope.at(f"mistake {index + 1}", "mistakes", index):
            if "$" in entry.say or "{{" in entry.say:
                raise ReadError("say is plain text: write T_s, with no $ and no {{ }}.")
            instead = {name: _replacement(scope, name, text, steps) for name, text in entry.instead.items()}
            mistakes.append(Mistake(instead, " ".join(entry.say.split())))
    return tuple(mistakes)


def _replacement(scope: Scope, name: str, text: str, steps: Working) -> Node:
    """A mistake's units are not checked: getting them wrong is a common one."""
    scope.numeric(Name(known_symbol(scope, name).name))
    tree = scope.numeric(scope.parse(text))
    scope.dimensions(tree)
    own: Step | None = steps.step_of.get(name)
    if own is None and name not in scope.data:
        raise KnockOnError
    if own and len(own.names) > 1:
        raise ReadError(f"{name} is an unknown of a system. Alter a value that its equations use instead.")
    known = steps.steps[: steps.steps.index(own)] if own else ()
    for used in names_in(tree):
        # A given's own name stands for its true value: D: D/2.
        if used in steps.step_of and steps.step_of[used] not in known:
            raise ReadError(f"{name} can be replaced using only what comes before it, not {used}.")
    return spell_out(tree)
