import codecs
import io
import json
import re
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any, cast

from django.core.management.base import CommandError

from courseware.bank.management.solver_command import SolverCommand
from solver.marking.requests import RequestError, mark_request


class Command(SolverCommand):
    help = "Mark answers: a line of JSON in, a line of JSON out. See docs/commands.md."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", nargs="?", default="-", metavar="FILE", help="standard input by default")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            source = sys.stdin.buffer if options["file"] == "-" else Path(options["file"]).open("rb")  # noqa: SIM115
        except OSError as error:
            raise CommandError(f"{options['file']} cannot be read: {error.strerror}.") from None
        faults = []
        with _as_text(cast(io.BufferedReader, source)) as lines:
            for number, line in enumerate(lines, 1):
                if line.strip():
                    try:
                        reply = mark_request(_request(line))
                    except RequestError as error:
                        reply = {"error": f"line {number}: {error}"}
                        faults.append(reply["error"])
                    self.stdout.write(json.dumps(reply))
                    self.stdout.flush()
        if faults:
            raise CommandError(faults[0] + (f" (and {len(faults) - 1} more faulty lines)" if faults[1:] else ""))


def _as_text(source: io.BufferedReader) -> io.TextIOWrapper:
    start = source.peek(4)
    encoding = "utf-16" if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    encoding = "utf-32" if start.startswith(codecs.BOM_UTF32_LE) else encoding
    return io.TextIOWrapper(source, encoding, errors="surrogateescape" if encoding == "utf-8-sig" else "replace")


def _request(line: str) -> Any:
    if re.search("[\udc80-\udcff]", line):  # the bytes that could not be decoded
        raise RequestError("this is not UTF-8 text; save the file as UTF-8")
    try:
        return json.loads(line)
    except (ValueError, RecursionError) as error:
        raise RequestError(f"this is not one JSON object on one line ({error})") from None
