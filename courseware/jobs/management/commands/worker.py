"""Run jobs, apart from any web server."""

import signal
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from courseware import schema
from courseware.jobs.worker import Worker


class Command(BaseCommand):
    help = (
        "Run regrades, imports and email until stopped. `serve` has a worker of its own, unless it is given "
        "--no-jobs. Any number of workers can share a database. Give each the same settings as `serve`."
    )
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        schema.check_connection()
        migrations = MigrationExecutor(connection)
        if migrations.migration_plan(migrations.loader.graph.leaf_nodes()):
            raise CommandError(
                "The database is not ready for this version of Heatwork. Run `serve` or `migrate` first."
            )
        received: list[int] = []
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda number, _: received.append(number))
        worker = Worker()
        self.stdout.write("The worker is running (Ctrl-C stops it)")
        self.stdout.flush()
        worker.run(lambda: not received)
