"""The folder that holds one site's database, secret key and collected static files."""

import os
import secrets
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

import platformdirs
from django.core.exceptions import ImproperlyConfigured

PRIVATE_FOLDER = 0o700


@cache
def locate() -> Path:
    """Say where the folder is, without creating it."""
    if chosen := os.environ.get("HEATWORK_DATA"):
        return Path(chosen).expanduser().absolute()
    top = Path(__file__).resolve().parent.parent
    if (top / "manage.py").is_file() and (top / "pyproject.toml").is_file():
        return top / "data"
    return platformdirs.user_data_path("heatwork", appauthor=False)


@cache
def prepare() -> Path:
    """Create the folder if it is missing, and make sure that it can be written."""
    folder = locate()
    try:
        folder.mkdir(mode=PRIVATE_FOLDER, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        cause = "It is a file, not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise ImproperlyConfigured(
            f"Cannot write to the data folder {folder}: {cause}. Set HEATWORK_DATA to a folder that you can write to."
        ) from error
    return folder


@cache
def secret_key() -> str:
    """Return the site's secret key, which is generated when it is first needed."""
    path = prepare() / "secret-key"
    try:
        if not path.exists():
            _create_whole(path, secrets.token_urlsafe(50) + "\n")
        key = path.read_text(encoding="utf-8", errors="replace").strip()
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot use the secret key in {path}: {error.strerror}.") from error
    if not key:
        raise ImproperlyConfigured(
            f"The secret key in {path} is empty. Restore the file, or delete it to get a new key; "
            "a new key signs everyone out."
        )
    return key


def _create_whole(path: Path, text: str) -> None:
    """Create a private file that is never seen half written. Of two processes that race, the first wins."""
    with tempfile.NamedTemporaryFile("w", dir=path.parent, encoding="utf-8") as draft:
        draft.write(text)
        draft.flush()
        os.fsync(draft.fileno())
        with suppress(FileExistsError):
            path.hardlink_to(draft.name)
