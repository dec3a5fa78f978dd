"""Bring typed or pasted text to one plain spelling before anything reads it."""

import re
import unicodedata

_SUPERSCRIPT_RUN = re.compile("[⁺⁻¯]?[⁰¹²³⁴-⁹ⁿᵐ]+(?:[.·˙ᐧ⋅ᐟ][⁰¹²³⁴-⁹]+)?")
_SUBSCRIPT_RUN = re.compile("[₀-₉ₐ-ₜᵢ-ᵥⱼ]+")
_VULGAR_FRACTION = re.compile(r"(?:(\d+) ?)?([¼-¾⅐-⅞])")
_ZERO_AS_DEGREE = re.compile("(?<![⁰¹²³⁴-⁹⁻])⁰(?= ?[CFRK])")
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣➖˗", "-")
    | dict.fromkeys("⋅∙•・‧", "·")
    | dict.fromkeys("∗⁎＊", "*")
    | dict.fromkeys("✕✖⨯", "×")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("º˚ᵒ∘◦", "°")
    | dict.fromkeys("’‘ʼ′´٬", "'")
    | dict.fromkeys("″”", '"')
    | dict.fromkeys("\ufe0e\ufe0f\u034f\u3164\u2800", "")
    | dict(zip("٫٪ˆ∆ᴇ⏨\u2062", ".%^ΔEe*", strict=True))
    # Cyrillic and Greek letters that are drawn exactly like Latin ones
    | dict(zip("АСКМНРТасехΑΚΜΝΡΤ", "ACKMHPTacexAKMNPT", strict=True))
)
_TEX_GROUP = r"\s*\{((?:[^{}]|\{[^{}]*\})*)\}"
_TEX = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\[()\[\]]|\\left|\\right|\$", ""),
        (r"\\[,;:! ]", " "),
        (r"\\times", "×"),
        (r"\\cdot", "*"),
        (r"\^\{?\\circ\}?|\\degree", "°"),
        (r"\\%", "%"),
        (r"\{,\}", ","),
        (r"\\(?:mathrm|text|textrm|mathit|operatorname)" + _TEX_GROUP, r"\1"),
        (r"\\dot" + _TEX_GROUP, r"\1dot"),
        (r"\\[dt]?frac" + _TEX_GROUP * 2, r"((\1)/(\2))"),
    )
]


def tidy(text: str) -> str:
    """Plain signs, digits and spaces; x² as x^(2), T₁ as T_1; no invisible characters and no TeX wrapping."""
    if not text.isascii():
        text = _ZERO_AS_DEGREE.sub("°", text).translate(_LOOK_ALIKES)
        text = "".join(character for character in text if unicodedata.category(character) != "Cf")
        text = _SUPERSCRIPT_RUN.sub(_exponent, text).replace("^^", "^").replace("-^(", "^(-")
        text = _SUBSCRIPT_RUN.sub(lambda run: "_" + run[0], text).replace("__", "_")
        text = _VULGAR_FRACTION.sub(lambda run: f"({run[1]}+{run[2]})" if run[1] else f"({run[2]})", text)
        text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
        text = re.sub(r"\d", lambda digit: str(unicodedata.decimal(digit[0])), text)
    if "''" in text:
        text = text.replace("''", '"')
    if "\\" in text or "$" in text or "{,}" in text:
        for pattern, replacement in _TEX:
            count = 1
            while count:
                text, count = pattern.subn(replacement, text)
    return " ".join(text.split())


def _exponent(run: re.Match[str]) -> str:
    plain = re.sub("[·˙ᐧ]", ".", run[0]).replace("¯", "-").replace("ᐟ", "/")
    return f"^({plain})"
