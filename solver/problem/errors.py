from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Fault:
    line: int
    cause: str


class ProblemError(ValueError):
    """A problem file is faulty."""

    def __init__(self, filename: str, faults: Iterable[Fault]) -> None:
        self.filename, self.faults = filename, tuple(sorted(set(faults)))
        super().__init__("\n".join(f"{filename}:{fault.line}: {fault.cause}" for fault in self.faults))


class VariantError(ValueError):
    """A variant cannot be drawn, solved or shown. `name` is the given or step at fault, if one is."""

    def __init__(self, message: str, name: str = "") -> None:
        super().__init__(message)
        self.name = name
