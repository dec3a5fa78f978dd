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

    def peak_megabytes(self) -> list[int]:
        """The most resident memory that each child has had, shared pages included. Only Linux tells."""
        statuses = (_read(path) for path in Path("/proc").glob("[0-9]*/status"))
        children = (status for status in statuses if f"\nPPid:\t{self.pid}\n" in status)
        peaks = (re.search(r"VmHWM:\s+(\d+)", status) for status in children)
        return sorted((round(int(peak[1]) * 1024 / 1e6) for peak in peaks if peak), reverse=True)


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


def _read(path: Path) -> str:
    try:
        return path.read_text()
    except OSError:
        return ""  # The process has just ended.
