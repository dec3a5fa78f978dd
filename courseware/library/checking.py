"""The check that stands between a text and students, and running it away from the request that asked for it."""

import logging
import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from django.db import connection, transaction
from django.utils import timezone
from pydantic import TypeAdapter

from courseware.accounts.models import User
from courseware.bank import trial
from courseware.bank.drafts import DraftConflict
from courseware.bank.images import addresses
from courseware.bank.models import Draft
from courseware.bank.sandbox import Sandbox, SandboxError
from courseware.library.models import SILENCE, FairnessCheck
from courseware.library.sandbox_jobs import Fairness, check_fairness
from solver.fairness.check import DEFAULT_VARIANTS, Finding
from solver.problem import ProblemError, VariantError
from solver.problem.errors import Fault

logger = logging.getLogger(__name__)

VARIANTS = DEFAULT_VARIANTS
CHECK_SECONDS = 120
CHECKS_PER_COURSE = 2
BLOCKING = ("unsolved", "render")
"""Findings that would break a student's page."""
_SECONDS_BETWEEN_REPORTS = 1.0
_FAILED = "The check failed through a fault in Heatwork, which is in the site’s log. Your draft is safe."

for_checks = Sandbox(may_wait=8, seconds_to_wait=600)


class TooManyChecksError(Exception):
    pass


class _CancelledError(Exception):
    pass


@dataclass(frozen=True)
class Outcome:
    refusal: str = ""
    faults: tuple[Fault, ...] = ()
    summary: trial.Summary | None = None
    fairness: Fairness | None = None

    @property
    def findings(self) -> list[Finding]:
        """Those that block come first."""
        return sorted(self.fairness.findings if self.fairness else (), key=lambda each: each.kind not in BLOCKING)

    @property
    def is_blocked(self) -> bool:
        return self.fairness is None or any(finding.kind in BLOCKING for finding in self.findings)


_STORED = TypeAdapter(Outcome)


def outcome_of(check: FairnessCheck) -> Outcome | None:
    return None if check.outcome is None else _STORED.validate_python(check.outcome)


def examine(name: str, text: str, pictures: Mapping[str, str], progress: Callable[[int], object]) -> Outcome:
    """`pictures` are the addresses of its images. It may take minutes."""
    try:
        summary = for_checks.run(trial.load_afresh, name, text, pictures, seconds=trial.LOAD_SECONDS)
    except ProblemError as error:
        return Outcome(faults=error.faults)
    except SandboxError as error:
        return Outcome(str(error))
    try:
        job = (check_fairness, name, text, pictures, VARIANTS)
        return Outcome(summary=summary, fairness=for_checks.run(*job, seconds=CHECK_SECONDS, progress=progress))
    except (SandboxError, VariantError) as error:
        return Outcome(str(error))


@transaction.atomic
def start_check(draft: Draft, revision: int, *, actor: User) -> FairnessCheck:
    """Check exactly this revision, in place of any earlier check. Asking twice starts one."""
    draft = Draft.objects.select_for_update().get(pk=draft.pk)
    if draft.revision != revision:
        raise DraftConflict(draft)
    earlier = FairnessCheck.objects.filter(draft=draft).first()
    if earlier and earlier.is_running and earlier.revision == revision:
        return earlier
    running = FairnessCheck.objects.filter(outcome__isnull=True, heard_at__gt=timezone.now() - SILENCE)
    if running.filter(draft__problem__course=draft.problem.course_id).exclude(draft=draft).count() >= CHECKS_PER_COURSE:
        raise TooManyChecksError(f"A course can check {CHECKS_PER_COURSE} problems at a time. Try again in a moment.")
    if earlier:
        earlier.delete()
    check = FairnessCheck.objects.create(
        draft=draft, revision=revision, text=draft.text, images=draft.images, started_by=actor
    )
    transaction.on_commit(lambda: _in_background(Run(check, draft.problem.name)))
    return check


@dataclass
class Run:
    """One thread waits for the sandbox. Another tells the database how it is going, and so that it is still going."""

    check: FairnessCheck
    name: str
    tried: int = 0
    is_cancelled: bool = False
    outcome: Outcome = field(default_factory=lambda: Outcome(_FAILED))

    def follow(self) -> None:
        work = threading.Thread(target=self._examine, daemon=True)
        work.start()
        row = FairnessCheck.objects.filter(pk=self.check.pk)
        try:
            # The row has gone if a newer check took its place, or the problem was deleted.
            while row.update(heard_at=timezone.now(), variants_tried=self.tried):
                work.join(_SECONDS_BETWEEN_REPORTS)
                if not work.is_alive():
                    row.update(variants_tried=self.tried, outcome=_STORED.dump_python(self.outcome, mode="json"))
                    return
        finally:
            self.is_cancelled = True

    def _examine(self) -> None:
        try:
            self.outcome = examine(self.name, self.check.text, addresses(self.check.images), self._note)
        except _CancelledError:
            pass
        except Exception:
            logger.exception("The fairness check of %s failed", self.name)

    def _note(self, tried: int) -> None:
        if self.is_cancelled:
            raise _CancelledError
        self.tried = tried


def _in_background(run: Run) -> None:
    def follow() -> None:
        try:
            run.follow()
        finally:
            connection.close()

    threading.Thread(target=follow, daemon=True).start()
