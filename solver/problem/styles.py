"""Inline styles as plain attributes, because the site's content security policy forbids `style`.

math-core and Markdown's tables write a few fixed declarations. Each becomes a word in `data-style`, which the site's
typesetting.css gives the same effect.
"""

import re

# An author's own angle brackets are escaped by now, so this matches only inside a tag.
_STYLED = re.compile(r'(<[^<>]*?) style="([^"]*)"')
_BACKSPACE = re.compile(r"-([\d.]+)(em|ex|rem)")
_MATHML_ATTRIBUTES = {"color": "mathcolor", "font-size": "mathsize"}
# TeX's own negative spaces are whole eighteenths of an em.
_STEPS_PER_UNIT = 18
_BINARY_DIGITS = 10


def without_inline_styles(html: str) -> str:
    return _STYLED.sub(_restyle, html) if " style=" in html else html


def _restyle(match: re.Match[str]) -> str:
    tag, words = match[1], []
    for declaration in filter(None, match[2].replace(" ", "").split(";")):
        name, _, value = declaration.partition(":")
        if name in _MATHML_ATTRIBUTES:
            tag += f' {_MATHML_ATTRIBUTES[name]}="{value}"'
        elif name == "margin-left" and (length := _BACKSPACE.fullmatch(value)):
            words += _backspace(float(length[1]), length[2])
        # A space has its width as an attribute too.
        elif not tag.startswith("<mspace"):
            words.append(declaration)
    return f'{tag} data-style="{" ".join(words)}"' if words else tag


def _backspace(size: float, unit: str) -> list[str]:
    """MathML has no attribute for a negative space, so its length is spelt in powers of two."""
    steps = round(min(size * _STEPS_PER_UNIT, 2**_BINARY_DIGITS - 1))
    return [f"back:{unit}", *(f"back:{2**digit}" for digit in range(_BINARY_DIGITS) if steps >> digit & 1)]
