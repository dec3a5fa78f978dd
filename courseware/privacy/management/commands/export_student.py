import io
import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from courseware.privacy.exporting import export
from courseware.privacy.management import person


class Command(BaseCommand):
    help = "Print everything that is stored about one person, as JSON."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("person", help=person.HELP)
        parser.add_argument(
            "--released-only", action="store_true", help="leave out what their own download does, such as held verdicts"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        text = export(person.find_person(options["person"]), for_themselves=options["released_only"])
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        self.stdout.write(text)
