"""Load the `steps` section: parse each step, check the order, then check the units."""

from dataclasses import dataclass, field, replace

from solver.expressions.calculus import CALCULUS, has_calculus, work_out
from solver.expressions.dimensions import check_condition, common_dimension
from solver.expressions.plain import plain
from solver.expressions.tree import Binary, Name, Negative, Node, Number, children, names_in, substitute
from solver.problem.loading.schema import StepEntry
from solver.problem.loading.scope import Scope, kind_of, shown_in
from solver.problem.steps import Cases, Formula, Root, Step, System
from solver.problem.working import Working
from solver.units.errors import ReadError
from solver.units.kinds import describe
from solver.units.unit_reader import exact_unit

MAX_WRITTEN_OUT = 600
"""Nodes in a formula once the steps that it names are written out in it."""
_SYMBOL = " unit tex difference"
_KINDS = {"is_": "gives" + _SYMBOL, "cases": _SYMBOL, "solve": "between" + _SYMBOL, "unknowns": "equations"}


@dataclass
class LoadedSteps:
    steps: list[Step] = field(default_factory=list)
    symbolic: dict[str, Node] = field(default_factory=dict)
    claims: list[tuple[str, Node, Node]] = field(default_factory=list)
    """For each step with `gives`: its name, and the two expressions that the author says are equal."""


def load_steps(scope: Scope, entries: dict[str, StepEntry]) -> LoadedSteps:
    parsed: dict[str, Step] = {}
    for key, entry in entries.items():
        with scope.at(f"step {key}", "steps", key):
            parsed[key] = _parse(scope, key, entry)
    graph = Working(tuple(parsed.values()))
    loaded, checked = LoadedSteps(), {}
    # An equation's units can be checked only once the later steps that it uses are known.
    for key, step in parsed.items():
        with scope.at(f"step {key}", "steps", key):
            _check_order(graph, step)
            checked[key] = _define(scope, step, entries[key], loaded)
    for key, step in checked.items():
        with scope.at(f"step {key}", "steps", key):
            if isinstance(step, Root | System):
                _check_equations(scope, step)
            with scope.entry(f"step {key}", "steps", key, "why"):
                why = scope.prose(entries[key].why, question=False)
            loaded.steps.append(replace(step, why=why, heading=entries[key].heading))
    return loaded


def _equation(scope: Scope, text: str) -> tuple[Node, Node]:
    if text.count("=") != 1:
        raise ReadError("an equation needs exactly one = sign.")
    left, right = text.split("=")
    return scope.parse(left), scope.parse(right)


def _parse(scope: Scope, key: str, entry: StepEntry) -> Step:
    kind, subject = kind_of(entry, _KINDS, "why heading"), f"step {key}"
    with scope.entry(subject, "steps", key, kind.rstrip("_")):
        if kind == "is_":
            written = scope.parse(entry.is_, CALCULUS)
            return Formula((key,), (scope.parse(entry.gives),), written) if entry.gives else Formula((key,), (written,))
        if kind == "cases":
            if not all(case.when for case in entry.cases[:-1]) or entry.cases[-1].when:
                raise ReadError("each case needs a when, except the last, which takes all that is left.")
            texts = [*(case.is_ for case in entry.cases), *(case.when for case in entry.cases[:-1])]
            scope.labelled.add(key)
            return Cases((key,), tuple(map(scope.parse, texts)), tuple(case.name for case in entry.cases))
        if kind == "solve":
            if not entry.between:
                raise ReadError("say where to look for the root, as in between: [T_inf, 1000 K].")
            return Root((key,), (*_equation(scope, entry.solve), *map(scope.parse, entry.between)))
    if len(entry.equations) != len(entry.unknowns):
        raise ReadError(f"{len(entry.unknowns)} unknowns need as many equations, not {len(entry.equations)}.")
    sides: list[Node] = []
    for index, text in enumerate(entry.equations):
        with scope.entry(subject, "steps", key, "equations", index):
            sides += _equation(scope, text)
    return System(tuple(entry.unknowns), tuple(sides))


def _check_order(graph: Working, step: Step) -> None:
    place = graph.steps.index(step)
    uses = step.needs
    if isinstance(step, Formula) and step.derivation:
        uses += names_in(step.derivation)
    if isinstance(step, System):
        uses = tuple(name for name in uses if name not in step.names)
    if isinstance(step, Root):
        uses = names_in(*step.trees[2:])
        if step.names[0] not in graph.upstream(names_in(*step.trees[:2])):
            raise ReadError(f"the equation does not involve {step.names[0]}.")
        if not all(isinstance(inner, Formula | Cases) for inner in graph.loop_of(step)):
            raise ReadError("the later steps that an equation uses must be plain formulas or cases.")
    for name in uses:
        if name in graph.step_of and graph.steps.index(graph.step_of[name]) >= place:
            if circle := _path(graph, name, step.names[0], set()):
                chain = " → ".join((step.names[0], *circle))
                raise ReadError(f"these steps are circular: {chain}. To iterate, make the first one a solve step.")
            raise ReadError(f"it uses {name}, which comes later. Move {name} above it.")


def _path(graph: Working, start: str, goal: str, seen: set[str]) -> list[str]:
    if start == goal:
        return [goal]
    if start in graph.step_of and start not in seen:
        seen.add(start)
        for name in graph.step_of[start].needs:
            if rest := _path(graph, name, goal, seen):
                return [start, *rest]
    return []


def written_out(tree: Node, definitions: dict[str, Node]) -> Node:
    """The tree with these definitions put in, unless that makes it too large to handle."""
    result = substitute(tree, definitions)
    level, size = [result], 0
    for _ in range(100):
        level = [child for node in level for child in children(node)]
        size += len(level)
        if size > MAX_WRITTEN_OUT:
            break
    if level:
        raise ReadError("with the steps that it uses written out, this formula is too long.")
    return result


def _define(scope: Scope, step: Step, entry: StepEntry, loaded: LoadedSteps) -> Step:
    name = step.names[0]
    if isinstance(step, System):
        for unknown, own in entry.unknowns.items():
            scope.define(unknown, exact_unit(own.unit), own)
        return step
    if isinstance(step, Formula):
        step = _work_out(scope, step, loaded)
        dimension = scope.dimension(step.trees[0])
    elif isinstance(step, Cases):
        results, conditions = step.trees[: len(step.labels)], step.trees[len(step.labels) :]
        known = scope.dimensions(*map(scope.numeric, step.trees))
        for condition in conditions:
            check_condition(condition, known)
        first = next((result for result in results if result != Number(0)), results[0])
        dimension = [common_dimension(first, other, known, "cases of one step") for other in results][-1]
    else:
        low, high = map(scope.numeric, step.trees[2:])
        dimension = common_dimension(low, high, scope.dimensions(low, high), "the limits of one unknown")
        if entry.unit and exact_unit(entry.unit).dimension != dimension:
            raise ReadError(f"the limits in between are {describe(dimension)}; give them in {entry.unit}.")
    scope.define(name, shown_in(entry.unit, dimension), entry)
    return step


def _work_out(scope: Scope, step: Formula, loaded: LoadedSteps) -> Formula:
    name, written = step.names[0], step.derivation or step.trees[0]
    scope.dimensions(written)
    if has_calculus(written):
        worked = work_out(written, loaded.symbolic)
        if step.derivation is None:
            step = replace(step, trees=(worked,), derivation=written)
        else:
            loaded.claims.append((name, worked, step.trees[0]))
    elif step.derivation:
        loaded.claims.append((name, written, step.trees[0]))
    if scope.unnumbered.intersection(step.needs):
        loaded.symbolic[name] = written_out(step.trees[0], loaded.symbolic)
        scope.unnumbered.add(name)
    return step


def _check_equations(scope: Scope, step: Root | System) -> None:
    sides = step.trees if isinstance(step, System) else step.trees[:2]
    known = scope.dimensions(*map(scope.numeric, sides))
    for left, right in zip(sides[::2], sides[1::2], strict=True):
        common_dimension(left, right, known, "equal")
        if isinstance(step, System) and max(_degree(left, step.names), _degree(right, step.names)) > 1:
            raise ReadError(f"{plain(left)} = {plain(right)} is not linear in {', '.join(step.names)}.")


def _degree(node: Node, unknowns: tuple[str, ...]) -> int:
    """0 for a constant, 1 for a linear expression, more for anything else."""
    degrees = [_degree(child, unknowns) for child in children(node)]
    match node:
        case Name(name):
            return int(name in unknowns)
        case Negative() | Binary("+" | "-"):
            return max(degrees)
        case Binary("*"):
            return sum(degrees)
        case Binary("/"):
            return degrees[0] + 2 * degrees[1]
    return 2 * sum(degrees)
