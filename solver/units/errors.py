class ReadError(ValueError):
    """Text that cannot be read. The message is for the person who typed it, and says what to change."""


def quoted(text: str, limit: int = 40) -> str:
    """Someone's text, as a message shows it."""
    shown = "".join(character if character.isprintable() else "?" for character in text[:limit])
    return f"“{shown}{'…' if len(text) > limit else ''}”"
