"""What a round measured, and how it is printed."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Requests:
    count: int
    p50_ms: float
    p99_ms: float


@dataclass(frozen=True)
class Round:
    database: str
    stored: int
    per_second: dict[str, float]
    """Rows of the floor, and marked submissions of the other kinds of traffic."""
    requests: dict[str, dict[str, Requests]]
    verdicts: dict[str, int]
    worker_mb: list[tuple[int, int]]
    lost: int
    errors: dict[str, int]

    @property
    def ratios(self) -> dict[str, float]:
        floor = self.per_second["floor"] or float("inf")
        return {
            "ratio": round(self.per_second["submitting"] / floor, 3),
            "mixed_ratio": round(self.per_second["mixed"] / floor, 3),
        }

    def __str__(self) -> str:
        def listed(counts: Mapping[str, float]) -> str:
            return ", ".join(f"{name} {count:,}" for name, count in counts.items()) or "none"

        latencies = (
            f"  {traffic:11}{kind:8}{each.count:6,} requests, p50 {each.p50_ms:6.1f} ms, p99 {each.p99_ms:6.1f} ms\n"
            for traffic, kinds in self.requests.items()
            for kind, each in sorted(kinds.items())
        )
        memory = ", ".join(f"{peak} ({share})" for peak, share in self.worker_mb)
        return (
            f"{self.database}, {self.stored:,} stored submissions: {listed(self.ratios)}\n"
            f"  stored a second: {listed(self.per_second)}\n"
            f"{''.join(latencies)}"
            f"  verdicts: {listed(self.verdicts)}\n"
            f"  MB of each worker, peak resident (proportional share): {memory or 'not measured'}\n"
            f"  lost: {self.lost}; errors: {listed(self.errors)}"
        )


def summary(rounds: list[Round]) -> dict[str, object]:
    """Each ratio is that of the worst round."""
    return {
        **{name: min(each.ratios[name] for each in rounds) for name in rounds[0].ratios},
        "lost": sum(each.lost for each in rounds),
        "errors": sum(sum(each.errors.values()) for each in rounds),
        "rounds": [each.ratios | asdict(each) for each in rounds],
    }
