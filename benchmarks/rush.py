"""A class submits in the last minutes before a deadline, beside a view that only inserts a row.

It starts its own servers on loopback, with throw-away data. docs/operator/capacity.md has the method.
"""

import argparse
import json
import multiprocessing
import os
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from benchmarks.deadline.report import Round, summary
from tests import postgresql


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--database", choices=["sqlite", "postgresql"], help="only this one")
    parser.add_argument("--stored", type=int, choices=[1, 10], help="only this multiple of the stored submissions")
    parser.add_argument("--students", type=int, default=1000, help="the size of the class (%(default)s)")
    parser.add_argument("--seconds", type=float, default=12, help="how long each kind of traffic lasts (%(default)s)")
    parser.add_argument("--json", action="store_true", help="end with a line of JSON")
    options = parser.parse_args()
    if not (0 < options.students <= 20_000 and 0 < options.seconds <= 600):
        parser.error("choose from 1 to 20,000 students, and up to 600 seconds")

    rounds = []
    for database in [options.database] if options.database else ["sqlite", "postgresql"]:
        with (
            postgresql.running_server(durable=True) if database == "postgresql" else nullcontext("") as url,
            tempfile.TemporaryDirectory(prefix="heatwork-benchmark-") as folder,
            # A process can be set up for one database only.
            ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process,
        ):
            rounds += process.submit(measure_on, url, folder, options).result()
    total = summary(rounds)
    if options.json:
        print(json.dumps(total))
    sys.exit(1 if total["lost"] or total["errors"] else 0)


def measure_on(url: str, folder: str, options: argparse.Namespace) -> list[Round]:
    for name in [name for name in os.environ if name.startswith("HEATWORK_") and name != "HEATWORK_WORKERS"]:
        del os.environ[name]
    os.environ.update(DJANGO_SETTINGS_MODULE="benchmarks.deadline.settings", HEATWORK_DATA=folder, DATABASE_URL=url)

    import django

    django.setup()
    from benchmarks.deadline.rounds import measure

    rounds = []
    for each in measure(options.students, options.seconds, [options.stored] if options.stored else [1, 10]):
        print(each, flush=True)
        rounds.append(each)
    return rounds


if __name__ == "__main__":
    main()
