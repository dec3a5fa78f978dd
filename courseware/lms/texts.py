"""Values from an LMS, which may be of any kind and any length."""


def text_of(value: object, length: int = 200) -> str:
    """Text from an LMS, fit to store and show."""
    words = value.split() if isinstance(value, str) else []
    return "".join(filter(str.isprintable, " ".join(words)))[:length]


def identifier(value: object) -> str:
    """An id as it was given, or nothing: one that was tidied could become somebody else's."""
    text = str(value) if isinstance(value, str | int) else ""
    return text if len(text) <= 255 and text.isprintable() else ""
