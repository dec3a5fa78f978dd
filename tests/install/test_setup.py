"""scripts/setup, with real virtual environments and pip, on tiny packages made here."""

import os
import shutil
import signal
import subprocess
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.install.processes import CHECKOUT, environment, refusal, run, succeed, wait_until

PYTHON = Path(sys.executable).resolve()


def write_wheel(folder, name, version, needs=""):
    info = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}.py", f"print('{name} {version}')")
        requires = f"Requires-Dist: {needs}\n" if needs else ""
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{info}/RECORD", f"{name}.py,,\n{info}/METADATA,,\n{info}/WHEEL,,\n{info}/RECORD,,\n")


def pin(checkout, requirement):
    (checkout / "requirements.txt").write_text(f"--no-index\n--find-links wheels\n{requirement}\n")


def imported(checkout, name):
    return run([checkout / ".venv/bin/python", "-c", f"import {name}"]).stdout.strip()


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    checkout = tmp_path / "my checkout"
    shutil.copytree(CHECKOUT / "scripts", checkout / "scripts")
    (checkout / "wheels").mkdir()
    for name, version in [("fin", 1), ("fin", 2), ("gauge", 1)]:
        write_wheel(checkout / "wheels", name, version)
    pin(checkout, "fin==1")
    (checkout / "requirements-dev.txt").write_text("-r requirements.txt\ngauge==1\n")
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/dirname").symlink_to(shutil.which("dirname"))
    (tmp_path / "bin/python3").symlink_to(PYTHON)
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    return checkout


def test_setup_survives_a_kill_and_a_move_and_does_only_what_each_change_calls_for(checkout):
    """One story, because each new environment takes many seconds to make."""
    setup = checkout / "scripts/setup"
    with subprocess.Popen([setup], env=environment(), start_new_session=True) as process:
        wait_until((checkout / ".venv/bin/python").exists)
        os.killpg(process.pid, signal.SIGKILL)
    with ThreadPoolExecutor() as pool:
        both = "".join(done.stderr for done in pool.map(succeed, [[setup], [setup]]))
    assert (both.count("Creating .venv"), both.count("Installing")) == (1, 1)
    assert (imported(checkout, "fin"), imported(checkout, "gauge")) == ("fin 1", "")

    (checkout / "requirements-dev.txt").write_text("-r requirements.txt\ngauge==404\n")
    assert "Could not install the packages in requirements-dev.txt" in refusal([setup, "--dev"])
    assert succeed([setup]).stderr == "", "A failed download must not cost the environment that worked."

    (checkout / "requirements-dev.txt").write_text("-r requirements.txt\ngauge==1\n")
    pin(checkout, "fin==2")
    assert "Creating .venv" not in succeed([setup, "--dev"]).stderr
    assert (imported(checkout, "fin"), imported(checkout, "gauge")) == ("fin 2", "gauge 1")
    assert succeed([setup]).stderr == succeed([setup, "--dev"]).stderr == ""

    # Plain pins, as in the real files, are shared between two pips. A third adds what they need in turn.
    moved = checkout.rename(checkout.with_name("moved"))
    write_wheel(moved / "wheels", "sink", 1, needs="gauge")
    (moved / "requirements.txt").write_text("# Pinned.\nfin==2\n\nsink==1\n")
    succeed(
        [moved / "scripts/setup"], PIP_NO_INDEX=1, PIP_FIND_LINKS=(moved / "wheels").as_uri(), PIP_LOG=moved / "log"
    )
    assert [imported(moved, name) for name in ("fin", "sink", "gauge")] == ["fin 2", "sink 1", "gauge 1"]
    assert (moved / "log").read_text().count("Installing collected packages") == 3
    assert str(moved) in succeed([moved / ".venv/bin/pip", "--version"]).stdout


@pytest.mark.parametrize(
    ("defect", "message"),
    [
        ("sys.version_info = (3, 10, 0)", "needs Python 3.11 or later"),
        ("sys.modules['ensurepip'] = None", "sudo apt install python3-venv"),
    ],
    ids=["too-old", "no-venv"],
)
def test_unfit_python_is_explained(checkout, tmp_path, defect, message):
    python = tmp_path / "bin/python3"
    python.unlink()
    python.write_text(f'#!/bin/sh\nexec "{PYTHON}" -c "import sys; {defect}; $3"\n')
    python.chmod(0o755)
    assert message in refusal([checkout / "scripts/setup"])
    assert not (checkout / ".venv").exists()
