"""How a symbol's name is printed, and the ways in which a student may type it."""

import re
from collections.abc import Iterator
from itertools import product

from solver.expressions.functions import EULER, PI

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξπρστφχψω", strict=True))
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items() if letter in "γδθλσφψω"}
GREEK |= {"eps": "ε", "varepsilon": "ε", "lam": "λ", "lamda": "λ", "vartheta": "θ", "varphi": "φ", "varrho": "ρ"}
_INFINITY = ("inf", "∞", "infty", "infinity", "oo")
_DIFFERENCES = {"dT": "T", "dp": "p", "dP": "P"}
_SAME_AS = {"Delta_T": "dT", "DeltaT": "dT", "delta_T": "dT", "Delta_p": "dp", "c_p": "cp", "c_v": "cv"}
_SPECIAL_TEX = {PI: r"\pi", EULER: r"\mathrm{e}", "cp": "c_p", "cv": "c_v"} | {
    name: rf"\Delta {letter}" for name, letter in _DIFFERENCES.items()
}


def _word_tex(word: str) -> str:
    if word in _INFINITY:
        return r"\infty"
    if word.endswith("dot") and len(word) > 3:
        return rf"\dot{{{_word_tex(word[:-3])}}}"
    return GREEK.get(word) or (word if len(word) == 1 or word.isdigit() else rf"\mathrm{{{word}}}")


def symbol_tex(name: str) -> str:
    """T_inf as T∞, eps_1 as ε₁, mdot as ṁ, cp_w as c with the subscript p,w."""
    base, *subscripts = [part for part in name.split("_") if part] or [name]
    if numbered := re.fullmatch(r"(\D+)(\d+)", base):
        base, subscripts = numbered[1], [numbered[2], *subscripts]
    if base == "Delta" and subscripts:
        head = "\\Delta " + _word_tex(subscripts.pop(0))
    else:
        head, _, own = (_SPECIAL_TEX.get(base) or _word_tex(base)).partition("_")
        subscripts = [own, *subscripts] if own else subscripts
    # As a subscript, lam is short for laminar.
    lowered = [r"\mathrm{lam}" if word == "lam" else _word_tex(word) for word in subscripts]
    return head + (f"_{{{','.join(lowered)}}}" if lowered else "")


def _word_spellings(word: str) -> list[str]:
    if word in _INFINITY:
        return list(_INFINITY)
    if word in GREEK:
        return [GREEK[word], *(name for name, letter in GREEK.items() if letter == GREEK[word])]
    if word in ("cp", "cv"):
        return [head + joint + word[1] for head in "cC" for joint in ("", "_")]
    if word in _DIFFERENCES:
        return [word, *(delta + _DIFFERENCES[word] for delta in ("Δ", "Δ_", "Delta", "delta", "Delta_", "delta_"))]
    if word.endswith("dot") and len(word) > 3:
        dotted = "ṁ" if word == "mdot" else word[:-3] + "\u0307"
        return [word, word[:-3] + "_dot", dotted]
    if numbered := re.fullmatch(r"(\D+)(\d+)", word):
        return [base + joint + numbered[2] for base in _word_spellings(numbered[1]) for joint in ("", "_")]
    return [word, f"{word[0]}_{word[1:]}"] if len(word) > 1 and word.isalpha() else [word]


def spellings(name: str) -> Iterator[tuple[str, bool]]:
    """Each spelling, and whether it leaves out the first underscore (so that Ac might also be A times c)."""
    name = _SAME_AS.get(name, name).replace("_dot", "dot")
    base, *subscripts = name.split("_")
    if not subscripts:
        yield from ((spelling, False) for spelling in _word_spellings(base))
        return
    tails = {joint.join(words) for words in product(*map(_word_spellings, subscripts[:3])) for joint in ("_", "")}
    for head in _word_spellings(base):
        for tail in tails if len(subscripts) <= 3 else ["_".join(subscripts)]:
            yield f"{head}_{tail}", False
            yield head + tail, "_" not in head
