"""`heatwork serve` with the floor added, and the memory that its processes take."""

import os
import re
import socket
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from benchmarks.deadline.traffic import HOST

MANAGE = Path(__file__).resolve().parents[2] / "manage.py"


@dataclass(frozen=True)
class Server:
    pid: int
    port: int

    def megabytes(self) -> list[tuple[int, int]]:
        """For each child: its peak resident memory, and its share now, with shared pages divided up. Linux only."""
        processes = Path("/proc").glob("[0-9]*")
        children = (path for path in processes if f"\nPPid:\t{self.pid}\n" in _read(path / "status"))
        sizes = ((_size(path / "status", "VmHWM"), _size(path / "smaps_rollup", "Pss")) for path in children)
        return sorted(sizes, reverse=True)


@contextmanager
def serving() -> Iterator[Server]:
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, str(MANAGE), "serve", f"--settings={os.environ['DJANGO_SETTINGS_MODULE']}"]
    with subprocess.Popen(command, env=os.environ | {"PORT": str(port)}, stdout=subprocess.PIPE, text=True) as process:
        try:
            if not any(f":{port}/" in line for line in process.stdout or ()):
                sys.exit("The server did not start.")
            yield Server(process.pid, port)
        finally:
            process.terminate()


def _size(path: Path, name: str) -> int:
    found = re.search(rf"^{name}:\s+(\d+) kB", _read(path), re.MULTILINE)
    return round(int(found[1]) * 1024 / 1e6) if found else 0


def _read(path: Path) -> str:
    try:
        return path.read_text()
    except OSError:
        return ""  # The process has just ended.
