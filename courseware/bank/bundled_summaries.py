"""The bundled problems' summaries, worked out in advance so that a new site need not load them all before it starts."""

import json
from functools import cache
from pathlib import Path
from typing import Any

from courseware.bank.trial import Summary

FILE = Path(__file__).with_suffix(".json")
"""By the hash of each text. Written by scripts/generate_summaries.py."""


def known_summary(content_hash: str) -> Summary | None:
    """None for a text that has changed since the file was written, which must be loaded instead."""
    fields = _read().get(content_hash)
    return Summary(**fields) if fields else None


@cache
def _read() -> dict[str, dict[str, Any]]:
    return dict(json.loads(FILE.read_text("utf-8")))
