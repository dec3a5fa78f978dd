"""Read a typed quantity: a number or a little arithmetic, then a unit."""

import re
from typing import NamedTuple

from solver.expressions.evaluation import EvaluationError, evaluate
from solver.expressions.functions import FUNCTIONS, OTHER_SPELLINGS
from solver.expressions.lexicon import student_lexicon
from solver.expressions.parser import parse
from solver.marking.entry import answer_text
from solver.units.dimension import DIMENSIONLESS, TEMPERATURE, Dimension
from solver.units.errors import ReadError, quoted
from solver.units.kinds import describe, si_unit
from solver.units.numerals import scan_numeral
from solver.units.printing import EXACT, quantity_text
from solver.units.unit import NO_UNIT, Quantity, Unit
from solver.units.unit_reader import read_unit

LARGEST = 1e100
_FUNCTION_NAMES = "|".join(sorted({*FUNCTIONS, *OTHER_SPELLINGS} - {"min", "max", "sec"}, key=len, reverse=True))
_ARITHMETIC = re.compile(
    rf" ?(?:\*\*|[-+*·×/^()\[\]{{}}√∛π]|(?:pi(?![a-z]))|x(?= ?[-+(.\d])|\\?(?:{_FUNCTION_NAMES})(?= ?[(\[{{]))",
    re.IGNORECASE,
)
_ONE_OVER_UNIT = re.compile(r" ?1 ?/ ?[(\[]?(?!pi\b|sqrt|exp|ln|log)(?:[^\W\dπ]|°)")
_SURELY_A_UNIT = re.compile(rf"(?!{_ARITHMETIC.pattern}) ?[A-Za-z°%]", re.IGNORECASE)
_NO_UNIT_WORDS = re.compile(r"[(\[]? ?(?:-|dimensionless|unitless|no units?) ?[)\]]?$", re.IGNORECASE)


class TypedQuantity(NamedTuple):
    quantity: Quantity
    figures: int
    """Significant figures typed; EXACT for the result of arithmetic."""
    difference: bool

    @property
    def text(self) -> str:
        shown = quantity_text(self.quantity, 6 if self.figures == EXACT else EXACT)
        return f"a difference of {shown}" if self.difference and "°" in shown else shown


def read_quantity(typed: str, expected: Dimension, *, difference: bool = False, decimal: str = ".") -> TypedQuantity:
    text = answer_text(typed)
    if expected == DIMENSIONLESS and (note := _NO_UNIT_WORDS.search(text)) and note[0].strip() != "-":
        text = text[: note.start()].strip()
    number, figures, rest = _leading_number(text, decimal)
    unit = read_unit(rest, expected) if rest else NO_UNIT
    if unit.dimension != expected:
        raise ReadError(_wrong_dimension(rest, unit, expected))
    quantity = Quantity(number + 0.0, unit.for_difference() if difference else unit)
    if not abs(quantity.si) <= LARGEST:
        raise ReadError("This number is too large: the limit is 10¹⁰⁰.")
    return TypedQuantity(quantity, figures, difference)


def _wrong_dimension(written: str, unit: Unit, expected: Dimension) -> str:
    if (expected == TEMPERATURE and not unit.terms) or "°" in dict(unit.terms):
        return "Add the temperature scale: K, °C, °F or °R."
    if not unit.terms:
        return f"Add a unit: the question asks for {describe(expected)}."
    if expected == DIMENSIONLESS:
        return f"The answer is a pure number, so leave out {quoted(written)}."
    found = describe(unit.dimension).replace(f"({si_unit(unit.dimension)})", f"({unit})")
    return f"This is {found}; the question asks for {describe(expected)}."


def _leading_number(text: str, decimal: str) -> tuple[float, int, str]:
    """The number, its significant figures, and the text after it."""
    first = scan_numeral(text, 0, decimal)
    if first and (first.end == len(text) or _SURELY_A_UNIT.match(text, first.end)):
        return first.value, first.figures, text[first.end :].strip()  # the usual case, made quick
    pieces: list[float | str] = []
    position = depth = figures = 0
    complete = (0, 0)  # how many pieces, and how much text, make the longest whole expression so far
    while position < len(text):
        if complete[0] and not depth and pieces[-1] not in ("+", "-", "^") and _ONE_OVER_UNIT.match(text, position):
            break
        if complete[0] and pieces[-1] in ("(", "[") and _ONE_OVER_UNIT.match(text, position):
            break
        start = position + (text[position] == " ")
        if numeral := scan_numeral(text, start, decimal):
            _refuse_ambiguous(text, start, numeral.end, pieces)
            pieces.append(numeral.value)
            position, figures = numeral.end, numeral.figures
        elif sign := _ARITHMETIC.match(text, position):
            pieces.append("*" if sign[0].strip() in "xX" else sign[0].strip(" \\"))
            position = sign.end()
            depth += (pieces[-1] in ("(", "[", "{")) - (pieces[-1] in (")", "]", "}"))
        else:
            break
        if depth <= 0 and (numeral or str(pieces[-1]).lower() in (")", "]", "}", "π", "pi")):
            complete = (len(pieces), position)
    if not complete[0]:
        return _number_in_brackets(text, decimal)
    rest = text[complete[1] :].strip()
    if rest and not re.search(r'[^\W\d]|[°%‰"\']', rest):
        raise ReadError(f"{quoted(rest)} cannot follow the number. Check the signs and brackets.")
    match pieces[: complete[0]]:
        case [float(value)] | ["+", float(value)]:
            return value, figures, rest
        case ["-", float(value)]:
            return -value, figures, rest
    return _work_out(pieces[: complete[0]]), EXACT, rest


def _number_in_brackets(text: str, decimal: str) -> tuple[float, int, str]:
    if re.fullmatch(r"[(\[].*\d.*[)\]]", text) and text.count("(") + text.count("[") < 5:
        return _leading_number(text[1:-1].strip(), decimal)
    if text[0] in "([{" and re.search(r"\d", text):
        raise ReadError("Check the brackets, and put the unit once, after the whole number.")
    raise ReadError(f"{quoted(text)} does not start with a number. Type the number in digits, then its unit.")


def _refuse_ambiguous(text: str, start: int, end: int, before: list[float | str]) -> None:
    written = text[start:end]
    if before and isinstance(before[-1], float):
        raise ReadError(
            f"{quoted(text[:end])} has two numbers side by side. Join them into one, or put a sign between them."
        )
    if before[-1:] in (["*"], ["×"], ["·"]) and re.match(r"10 ?[eE]", written):
        raise ReadError(f"{quoted(written)} is ten times a power of ten. Write either 1.8e-5 or 1.8*10^-5.")
    if re.fullmatch(r"10[1-9]", written) and re.search(r"\d[.,]\d+ ?[xX×] ?$", text[:start]):
        raise ReadError(f"For a power of ten, type 10^{written[2]}. To multiply by {written}, use *.")
    if before[-1:] == ["·"] and re.fullmatch(r"[-+]?\d+·\d+(?![\d.,]| ?(?:\^|\*\*|/ ?\d)).*", text):
        raise ReadError("A raised dot could be a decimal point or a multiplication. Type . for one, * for the other.")


def _work_out(pieces: list[float | str]) -> float:
    text = " ".join(f"{piece:.17g}" if isinstance(piece, float) else piece for piece in pieces)
    try:
        value = evaluate(parse(text, student_lexicon(())), {})
    except EvaluationError as error:
        raise ReadError(f"This has no value: {error}.") from None
    return value
