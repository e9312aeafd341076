"""Set Palier up in .venv if need be, then run it. Needs nothing but Python 3.11 or later.

python run.py select cases/fli_example_1.yaml    any palier command
python run.py test                               the tests; further arguments go to pytest
python run.py lint                               ruff, mypy and import-linter
python run.py translations                       updates locales/*.po
python run.py bench                              the benchmarks
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def set_up(extra: str = "") -> None:
    """Install the project, with an extra group of dependencies, unless that is already done."""
    wanted = hashlib.sha256(
        (ROOT / "pyproject.toml").read_bytes() + (ROOT / "constraints.txt").read_bytes() + bytes(ROOT)
    ).hexdigest()
    stamps = [VENV / "installed", VENV / f"installed{extra}"]
    if PYTHON.exists() and stamps[1].exists() and stamps[1].read_text() == wanted:
        return
    print(f"Setting up {VENV} (once) ...", file=sys.stderr)
    try:
        if not (PYTHON.exists() and stamps[0].exists()):
            venv.create(VENV, with_pip=True, clear=True)
        install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-c", "constraints.txt"]
        # Standard output is kept for the command itself, which may print JSON.
        subprocess.run(
            [PYTHON, *install, "-e", f".[{extra}]" if extra else "."], cwd=ROOT, stdout=sys.stderr, check=True
        )
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Setup failed: {error}\nIt needs Python's venv module (python3-venv on Debian) and a package index.")
    module("compileall", "-q", "palier", "solver", "explain")  # as pip does for a wheel
    for stamp in stamps:
        stamp.write_text(wanted)


def module(*arguments: str, cwd: Path | None = ROOT) -> int:
    process = subprocess.Popen([PYTHON, "-m", *arguments], cwd=cwd)
    while True:
        try:
            return process.wait()
        except KeyboardInterrupt:
            continue  # The command got Ctrl-C too, and may have something to save.


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Palier needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        set_up("test")
        return module("pytest", *arguments[1:])
    if arguments[:1] == ["lint"]:
        set_up("lint")
        style = module("ruff", "check", ".") or module("ruff", "format", "--check", ".")
        return style or module("mypy") or subprocess.run([PYTHON.with_name("lint-imports")], cwd=ROOT).returncode
    if arguments[:1] == ["translations"]:
        set_up()
        return module("update", *arguments[1:], cwd=ROOT / "locales")
    if arguments[:1] == ["bench"]:
        set_up("bench")
        return module("run_all", *arguments[1:], cwd=ROOT / "benchmarks")
    set_up()
    return module("palier", *arguments, cwd=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
