"""A course's problems as files. Each has a folder of its own, so that two may name their images alike."""

from collections.abc import Mapping
from pathlib import PurePosixPath

from courseware.bank.models import Image, ProblemVersion
from courseware.courses.models import Course
from courseware.library.archives import ArchiveError, Files


def newest_versions(course: Course) -> list[ProblemVersion]:
    published = ProblemVersion.objects.filter(problem__course=course, course=None).select_related("problem")
    return list({version.problem_id: version for version in published.order_by("problem__name", "number")}.values())


def problem_files(slug: str, text: str, images: Mapping[str, str]) -> Files:
    files = {PurePosixPath(slug, f"{slug}.yaml"): text.encode()}
    stored = Image.objects.in_bulk(images.values())
    for name, digest in images.items():
        if name.startswith(".") or set(name) & set("/\\:"):
            raise ArchiveError(f"The image “{name}” of {slug} cannot be a file. Upload it under a plain name.")
        files[PurePosixPath(slug, name)] = bytes(stored[digest].content)
    return files


def course_files(course: Course) -> Files:
    """The newest published version of each of its own problems."""
    files: Files = {}
    for version in newest_versions(course):
        files |= problem_files(version.problem.slug, version.text, version.images)
    return files
