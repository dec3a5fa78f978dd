"""From files to problems: read as candidates, and stored as drafts."""

import logging
import threading
import time
from dataclasses import dataclass, field
from datetime import timedelta
from pathlib import PurePosixPath
from typing import Any

from django.db import transaction
from django.utils import timezone

from courseware.accounts.models import User
from courseware.bank import sandbox, trial
from courseware.bank.drafts import create_problem, own_name, plain_lines, slug_for
from courseware.bank.images import MAX_IMAGES, ImageError, addresses, clean_image, count_pixels
from courseware.bank.models import Draft, Image
from courseware.courses.models import Course, Enrolment
from courseware.library.actions import replace_draft
from courseware.library.archives import MAX_TEXT_BYTES, PROBLEM_SUFFIXES, ArchiveError, Files
from courseware.library.models import ProblemImport
from courseware.library.sandbox_jobs import outline_all
from solver.problem import ProblemError
from solver.problem.loading.yaml_source import MAX_CHARACTERS, decode

logger = logging.getLogger(__name__)

MAX_PROBLEMS = 100
MAX_IMPORTED_PIXELS = 100_000_000
READING_SECONDS = 10
REPORTS_ARE_KEPT = timedelta(days=1)
_SECONDS_PER_VISIT = 1.5
_one_upload = threading.Lock()


@dataclass
class Candidate:
    path: PurePosixPath
    text: str = ""
    title: str = ""
    refusal: str = ""
    """Why it cannot even be a draft."""
    pictures: dict[str, Image] = field(default_factory=dict)
    image_faults: list[str] = field(default_factory=list)

    @property
    def slug(self) -> str:
        return slug_for(self.path.stem)

    @property
    def images(self) -> dict[str, str]:
        return {name: image.sha256 for name, image in self.pictures.items()}


def read_candidates(files: Files, reader: sandbox.Sandbox, seconds: float) -> list[Candidate]:
    """Each problem file, with those of the images beside it that it names. Nothing is stored."""
    candidates = [_decoded(path, files[path]) for path in sorted(files) if path.suffix.lower() in PROBLEM_SUFFIXES]
    if not candidates:
        raise ArchiveError("There is no problem file (.yaml) in this.")
    first: dict[str, Candidate] = {}
    for each in candidates:
        if (other := first.setdefault(each.slug, each)) is not each:
            raise ArchiveError(f"{other.path} and {each.path} would both be the problem “{each.slug}”. Rename one.")
    try:
        outlines = reader.run(outline_all, [each.text for each in candidates], seconds=seconds)
    except sandbox.TooSlow:
        raise ArchiveError(f"These files take more than {seconds:g} s to read. Import fewer at a time.") from None
    cleaned: dict[PurePosixPath, Image | ImageError] = {}
    for each, (title, names) in zip(candidates, outlines, strict=True):
        each.title = title or each.slug
        if len(names) > MAX_IMAGES:
            each.image_faults.append(f"A problem can have at most {MAX_IMAGES} images.")
        for name in names[:MAX_IMAGES]:
            path = each.path.parent / name
            if path.name == name and path in files and path.suffix.lower() not in PROBLEM_SUFFIXES:
                picture = cleaned[path] = cleaned.get(path) or _cleaned(files[path])
                if isinstance(picture, Image):
                    each.pictures[name] = picture
                else:
                    each.image_faults.append(f"{name}: {picture}")
    return candidates


def store_draft(course: Course, candidate: Candidate, actor: User | None) -> tuple[Draft, str]:
    """The draft, and what became of it. Call it in a transaction."""
    Image.objects.bulk_create(candidate.pictures.values(), ignore_conflicts=True)
    draft = Draft.objects.filter(problem__name=own_name(course, candidate.slug)).first()
    if draft is None:
        content = (candidate.slug, candidate.title, candidate.text, candidate.images)
        return create_problem(course, *content, actor=actor), "New problem"
    # A file that comes without its images keeps those that the problem has.
    images = draft.images | candidate.images
    images = images if len(images) <= MAX_IMAGES else candidate.images
    if (draft.text, draft.images) == (candidate.text, images):
        return draft, "The same as the draft"
    shelved = replace_draft(draft, candidate.text, images, reason=f"Replaced by {candidate.path.name}", actor=actor)
    return draft, "Replaced the draft" + (", which is kept in the history" if shelved else "")


def import_drafts(teacher: Enrolment, files: Files) -> ProblemImport:
    """Raises ArchiveError or Busy, and then stores nothing."""
    if sum(path.suffix.lower() in PROBLEM_SUFFIXES for path in files) > MAX_PROBLEMS:
        raise ArchiveError(f"An upload can hold at most {MAX_PROBLEMS} problems. Split it into several.")
    if sum(map(count_pixels, files.values())) > MAX_IMPORTED_PIXELS:
        raise ArchiveError(f"An upload’s images can have {MAX_IMPORTED_PIXELS // 10**6} million pixels in all.")
    if not _one_upload.acquire(blocking=False):
        raise sandbox.Busy
    try:
        candidates = read_candidates(files, sandbox.for_requests, READING_SECONDS)
    finally:
        _one_upload.release()
    with transaction.atomic():
        Course.objects.select_for_update().get(pk=teacher.course_id)
        ProblemImport.objects.filter(at__lt=timezone.now() - REPORTS_ARE_KEPT).delete()
        return ProblemImport.objects.create(
            course=teacher.course, files=[_stored(teacher, each) for each in candidates]
        )


def find_more_faults(report: ProblemImport) -> None:
    """Load a few more of the imported drafts. A page calls this until all are done, so that no request is long."""
    deadline = time.monotonic() + _SECONDS_PER_VISIT
    for entry in (entry for entry in report.files if not entry["is_checked"]):
        if draft := Draft.objects.filter(problem=entry["problem"]).select_related("problem").first():
            try:
                job = (trial.load_afresh, draft.problem.name, draft.text, addresses(draft.images))
                sandbox.run(*job, seconds=trial.LOAD_SECONDS)
            except ProblemError as error:
                entry["faults"] += _in_words(error)
            except sandbox.TooSlow as error:
                entry["faults"].append(str(error))
            except sandbox.Busy:
                break
            except Exception:  # One file must not cost the author the report on the others.
                logger.exception("The imported draft of %s could not be loaded", draft.problem.name)
                entry["faults"].append("Heatwork failed to read this file. The cause is in the site’s log.")
        entry["is_checked"] = True
        if time.monotonic() > deadline:
            break
    ProblemImport.objects.filter(pk=report.pk).update(files=report.files)


def _stored(teacher: Enrolment, candidate: Candidate) -> dict[str, Any]:
    entry = {"path": str(candidate.path), "is_checked": bool(candidate.refusal)}
    if candidate.refusal:
        return entry | {"fate": "Not imported", "faults": [candidate.refusal]}
    draft, fate = store_draft(teacher.course, candidate, teacher.user)
    return entry | {"fate": fate, "faults": candidate.image_faults, "problem": draft.problem_id}


def _decoded(path: PurePosixPath, content: bytes) -> Candidate:
    too_long = Candidate(path, refusal=f"A problem file can have at most {MAX_CHARACTERS} characters.")
    if len(content) > MAX_TEXT_BYTES:
        return too_long
    try:
        text = plain_lines(decode(content, path.name))
    except ProblemError as error:
        return Candidate(path, refusal=" ".join(_in_words(error)))
    if "\0" in text:
        return Candidate(path, refusal="This is not UTF-8 text. Save the file as UTF-8.")
    return too_long if len(text) > MAX_CHARACTERS else Candidate(path, text)


def _cleaned(content: bytes) -> Image | ImageError:
    try:
        return clean_image(content)
    except ImageError as error:
        return error


def _in_words(error: ProblemError) -> list[str]:
    return [f"Line {fault.line}: {fault.cause}" for fault in error.faults]
