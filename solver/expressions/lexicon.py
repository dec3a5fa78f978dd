"""The names that an expression may use, and what a typed word means among them."""

import difflib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from solver.expressions.functions import EULER, FUNCTIONS, OTHER_SPELLINGS, PI
from solver.expressions.symbols import spellings
from solver.expressions.tree import Function, Name
from solver.units.errors import ReadError, quoted

Word = Name | Function
_BUILT_IN: dict[str, Word] = {**FUNCTIONS, **OTHER_SPELLINGS, "pi": Name(PI), "π": Name(PI), "e": Name(EULER)}


def suggestion(word: str, known: Iterable[str]) -> str:
    """A sentence such as " Did you mean T_s?", or nothing."""
    known = list(known)
    alike = [name for name in known if name.lower() == word.lower()] or difflib.get_close_matches(word, known, 1)
    return f" Did you mean {alike[0]}?" if alike else ""


@dataclass(frozen=True, eq=False)
class Lexicon:
    symbols: tuple[str, ...]
    words: Mapping[str, tuple[tuple[int, Word], ...]]
    """Spelling to meanings. Each has a cost: the cheapest way to split a run of letters wins."""
    for_author: bool
    """An author's names are never split, so a misprint is caught; and an author's numbers may carry units."""

    def split(self, run: str) -> tuple[Word, ...]:
        """The symbols and functions in a run of letters: `hA` is h, A."""
        if self.for_author or run in self.symbols:
            if run not in self.words:
                raise ReadError(f"{quoted(run)} is not defined.{suggestion(run, self.words)}")
            return (self.words[run][0][1],)
        # The cheapest splits of each beginning of the run; two are enough to tell that it is ambiguous.
        best: dict[int, tuple[int, list[tuple[Word, ...]]]] = {0: (0, [()])}
        for start in range(len(run)):
            if start not in best:
                continue
            for end in range(start + 1, min(len(run), start + 40) + 1):
                for cost, word in self.words.get(run[start:end], ()):
                    total, splits = best[start][0] + cost, [(*split, word) for split in best[start][1]]
                    if end not in best or total < best[end][0]:
                        best[end] = (total, splits)
                    elif total == best[end][0]:
                        best[end] = (total, list(dict.fromkeys(best[end][1] + splits))[:2])
        if len(run) not in best:
            raise ReadError(self._unknown(run, run[max(best) :]))
        first, *others = best[len(run)][1]
        if others:
            one, two = ("*".join(word.name for word in split) for split in (first, others[0]))
            raise ReadError(f"{quoted(run)} could mean {one} or {two}. Type the one that you mean.")
        return first

    def _unknown(self, run: str, rest: str) -> str:
        if not self.symbols:
            return f"{quoted(run)} is not a number."
        if rest.isdigit() and rest != run:
            return f"{quoted(run)} is not a symbol here. For a power, type {run[: -len(rest)]}^{rest}."
        return f"{quoted(run)} is not a symbol here.{suggestion(run, self.symbols)} Use {', '.join(self.symbols)}."


def author_lexicon(symbols: Iterable[str], functions: Mapping[str, Function]) -> Lexicon:
    symbols = tuple(symbols)
    words = {**_BUILT_IN, **functions, **{name: Name(name) for name in symbols}}
    return Lexicon(symbols, {spelling: ((0, word),) for spelling, word in words.items()}, for_author=True)


@lru_cache(maxsize=512)
def student_lexicon(symbols: tuple[str, ...], printed: tuple[tuple[str, str], ...] = ()) -> Lexicon:
    """`printed` pairs a symbol with how the page shows it, where that differs from its name."""
    words: dict[str, dict[Word, int]] = {}
    for name, shown in (*zip(symbols, symbols, strict=True), *printed):
        for spelling, squeezed in spellings(shown):
            words.setdefault(spelling, {}).setdefault(Name(name), 20 if squeezed else 10)
    # A subscript in the wrong case is taken where it means nothing else.
    careless: dict[str, dict[Word, int]] = {}
    for spelling, found in words.items():
        base, underscore, subscript = spelling.partition("_")
        for cased in (subscript.upper(), subscript.lower(), subscript.title()):
            careless.setdefault(base + underscore + cased, {}).update(found)
    words = careless | words | {name: {Name(name): 10} for name in symbols}
    for spelling, word in _BUILT_IN.items():
        for cased in (spelling, spelling.title(), spelling.upper()) if len(spelling) > 1 else (spelling,):
            words.setdefault(cased, {word: 11})
    table = {spelling: tuple((cost, word) for word, cost in found.items()) for spelling, found in words.items()}
    return Lexicon(symbols, table, for_author=False)
