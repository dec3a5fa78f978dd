"""What a round measured, and how it is printed."""

from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Round:
    database: str
    stored: int
    floor_per_second: float
    marked_per_second: float
    requests: dict[str, int]
    verdicts: dict[str, int]
    flat_out_ms: dict[str, tuple[float, float]]
    paced_ms: dict[str, tuple[float, float]]
    worker_mb: list[int]
    lost: int
    errors: dict[str, int]

    @property
    def ratio(self) -> float:
        return self.marked_per_second / self.floor_per_second if self.floor_per_second else 0.0

    def __str__(self) -> str:
        def listed(counts: dict[str, int]) -> str:
            return ", ".join(f"{count:,} {name}" for name, count in counts.items()) or "none"

        def latencies(times: dict[str, tuple[float, float]]) -> str:
            return ", ".join(f"{kind} {p50:.0f}/{p99:.0f}" for kind, (p50, p99) in sorted(times.items()))

        return (
            f"{self.database}, {self.stored:,} stored submissions\n"
            f"  ratio {self.ratio:.2f}: {self.marked_per_second:.0f} marked/s, floor {self.floor_per_second:.0f}\n"
            f"  requests: {listed(self.requests)}\n"
            f"  verdicts: {listed(self.verdicts)}\n"
            f"  p50/p99 in ms, flat out: {latencies(self.flat_out_ms)}\n"
            f"  p50/p99 in ms, at a deadline's pace: {latencies(self.paced_ms)}\n"
            f"  peak MB of each worker: {', '.join(map(str, self.worker_mb)) or 'not measured'}\n"
            f"  lost: {self.lost}; errors: {listed(self.errors)}"
        )


def summary(rounds: list[Round]) -> dict[str, object]:
    """The ratio is that of the worst round."""
    return {
        "ratio": round(min(each.ratio for each in rounds), 3),
        "lost": sum(each.lost for each in rounds),
        "errors": sum(sum(each.errors.values()) for each in rounds),
        "rounds": [{"ratio": round(each.ratio, 3), **asdict(each)} for each in rounds],
    }
