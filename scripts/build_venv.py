"""Bring .venv up to date with the pinned requirements. Run by scripts/setup, with the standard library alone."""

import argparse
import fcntl
import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
VENV = CHECKOUT / ".venv"
PYTHON = VENV / "bin" / "python"
# Absent while pip is at work, so that an install which was cut short is never trusted.
RECEIPT = VENV / "receipt.txt"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/setup", description="Build .venv, or bring it up to date.")
    parser.add_argument("--dev", action="store_true", help="also install what the tests and checks need")
    files = ["requirements.txt", "requirements-dev.txt"] if parser.parse_args().dev else ["requirements.txt"]

    lock = wait_for_other_setups()
    receipt = read_receipt()
    is_sound = identity() in receipt and runs_on_this_python()
    wanted = {fingerprint(name) for name in files}
    if is_sound and wanted <= receipt:
        return

    RECEIPT.unlink(missing_ok=True)
    if not is_sound:
        create_venv(lock)
        receipt = {identity()}
    say(f"Installing the packages in {files[-1]}; this can take a few minutes ...")
    if not is_sound and not make_head_start(files, lock):
        create_venv(lock)
    before = installed()
    if not install(files[-1], lock):
        # Without a network pip fails before it changes anything, and what worked until now still does.
        if installed() == before:
            write_receipt(receipt)
        sys.exit(f"Could not install the packages in {files[-1]}: see pip's message above, then run this again.")
    write_receipt({identity(), *wanted})


def wait_for_other_setups() -> int:
    """Lock the checkout's folder. The lock lasts while this process, or a child given the descriptor, lives."""
    lock = os.open(CHECKOUT, os.O_RDONLY)
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        say("Waiting for another scripts/setup to finish ...")
        fcntl.flock(lock, fcntl.LOCK_EX)
    return lock


def read_receipt() -> set[str]:
    return set(RECEIPT.read_text(encoding="utf-8").splitlines()) if RECEIPT.exists() else set()


def write_receipt(lines: set[str]) -> None:
    RECEIPT.write_text("".join(f"{line}\n" for line in sorted(lines)), encoding="utf-8")


def installed() -> set[Path]:
    return set(VENV.glob("lib/*/site-packages/*"))


def identity() -> str:
    """A virtual environment works only at the path, and with the Python, that it was made for."""
    return f"{sys.implementation.cache_tag} {sysconfig.get_platform()} {str(VENV)!a}"


def runs_on_this_python() -> bool:
    return PYTHON.exists() and PYTHON.samefile(base_python())


def base_python() -> Path:
    """The real interpreter, which outlives .venv even when this script was started through it."""
    return Path(sys.executable).resolve()


def fingerprint(name: str) -> str:
    return f"{name} {hashlib.sha256((CHECKOUT / name).read_bytes()).hexdigest()}"


def create_venv(lock: int) -> None:
    say(f"Creating .venv with Python {platform.python_version()} ...")
    python = base_python()
    if VENV.exists():
        shutil.rmtree(VENV)
    if subprocess.run([python, "-I", "-m", "venv", VENV], pass_fds=[lock], stdout=sys.stderr, check=False).returncode:
        sys.exit(f"Could not create {VENV}: see the message above.")


def make_head_start(files: list[str], lock: int) -> bool:
    """Fill a new environment with two pips at once, since one uses only one core. False if it may be left damaged.

    Nothing is reported here: `install` follows, checks that the packages agree, and meets any fault again.
    """
    lines = [line for name in files for line in (CHECKOUT / name).read_text(encoding="utf-8").splitlines()]
    pins = [line for line in lines if line and not line.startswith("#") and line != f"-r {files[0]}"]
    if not all(re.fullmatch(r"\w[\w.-]*==[\w.]+", pin) for pin in pins):
        return True  # Any other line is for pip to read.
    before = installed()
    halves = [pip_install("--no-deps", "--no-input", "--retries=1", *pins[start::2]) for start in (0, 1)]
    pips = [
        subprocess.Popen(half, pass_fds=[lock], stdout=subprocess.DEVNULL, stderr=subprocess.STDOUT) for half in halves
    ]
    return [pip.wait() for pip in pips] == [0, 0] or installed() == before


def install(name: str, lock: int) -> bool:
    pip = pip_install("-r", name)
    return subprocess.run(pip, cwd=CHECKOUT, pass_fds=[lock], stdout=sys.stderr, check=False).returncode == 0


def pip_install(*arguments: str) -> list[str]:
    pip = [str(PYTHON), "-I", "-m", "pip", "install", "--quiet", "--disable-pip-version-check", *arguments]
    # Compiling every module doubles the install time. Python keeps the ones it uses anyway, unless told not to.
    return pip if os.environ.get("PYTHONDONTWRITEBYTECODE") else [*pip, "--no-compile"]


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        main()
    except OSError as error:
        sys.exit(f"Could not set up {VENV}: {error}")
    except KeyboardInterrupt:
        say("Set-up was interrupted. Run it again to finish.")
        sys.exit(130)
