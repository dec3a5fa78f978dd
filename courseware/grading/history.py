"""The attempts made at a variant, each with the marking that holds."""

from dataclasses import dataclass

from courseware.assignments.models import Variant
from courseware.grading.models import Marking, Submission, Verdict


@dataclass(frozen=True)
class Attempt:
    submission: Submission
    marking: Marking

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.marking.verdict)

    @property
    def was_lifted(self) -> bool:
        return self.marking.reason == Marking.Reason.LIFTED


History = dict[str, list[Attempt]]


def load_history(variant: Variant) -> History:
    """Every part of the variant, in order, with its attempts, oldest first."""
    markings = Marking.objects.filter(submission__variant=variant).select_related("submission")
    newest = {marking.submission_id: marking for marking in markings.order_by("submission_id", "id")}
    history: History = {part: [] for part in variant.version.weights}
    for marking in newest.values():
        history[marking.submission.part].append(Attempt(marking.submission, marking))
    return history
