"""Set Palier up in .venv if need be, then run it. Needs nothing but Python 3.11 or later.

python run.py                                    the page, in your browser
python run.py select cases/fli_example_1.yaml    any palier command
python run.py test                               the tests; further arguments go to pytest
python run.py lint                               ruff, mypy and import-linter
python run.py translations                       updates locales/*.po
python run.py bench                              the benchmarks
"""

import hashlib
import os
import re
import socket
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# Few engineers have a compiler, so wheels come first.
WHEELS = ["--only-binary", ":all:"]
ATTEMPTS = [
    ("Installing the libraries", [*WHEELS, "-c", "constraints.txt"]),
    ("The versions pinned in constraints.txt can't all be had for this Python. Trying unpinned versions", WHEELS),
    ("Some library can't be had as a wheel for this Python. Trying to build it", ["--prefer-binary"]),
]
USUAL_PORT = 8000


def set_up(extra: str = "") -> None:
    """Install the project, with an extra group of dependencies, unless that is already done."""
    wanted = hashlib.sha256(
        (ROOT / "pyproject.toml").read_bytes() + (ROOT / "constraints.txt").read_bytes() + bytes(ROOT)
    ).hexdigest()
    stamps = [VENV / "installed", VENV / f"installed{extra}"]
    if PYTHON.exists() and stamps[1].exists() and stamps[1].read_text() == wanted:
        return
    say(f"Setting up {VENV}. This happens once, and takes a minute or two.")
    try:
        if not (PYTHON.exists() and stamps[0].exists()):
            say("Making a virtual environment ...")
            venv.create(VENV, with_pip=True, clear=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Setup failed: {error}\nIt needs Python's venv module (python3-venv on Debian).")
    install(f".[{extra}]" if extra else ".")
    say("Compiling ...")
    module("compileall", "-q", "palier", "solver", "explain")  # as pip does for a wheel
    for stamp in stamps:
        stamp.write_text(wanted)
    say("Palier is set up.")


def install(target: str) -> None:
    for announcement, options in ATTEMPTS:
        say(f"{announcement} ...")
        status, output = pip("install", *options, "-e", target)
        if status == 0:
            return
        causes = [line for line in output if line.startswith("ERROR") and "for help visit" not in line]
        say(f"  {causes[-1][:200] if causes else 'pip failed.'}")
    sys.exit(
        "\n".join(output[-20:]) + "\nSetup failed. It needs a package index: check the network, and any proxy.\n"
        "If a library has no wheel for this Python yet, use the Python before it."
    )


def pip(*arguments: str) -> tuple[int, list[str]]:
    """Its status and its lines, of which those that tell of progress are shown as they come."""
    command = [str(PYTHON), "-u", "-m", "pip", "--disable-pip-version-check", *arguments]
    output = []
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as process:
        for line in process.stdout or ():
            output.append(line.rstrip())
            if step := re.match(r"Collecting [\w.-]+|Installing collected packages|Building wheel for \S+", line):
                say(f"  {step[0]}")
    return process.returncode, output


def say(message: str) -> None:
    """Standard output is kept for the command itself, which may print JSON."""
    print(message, file=sys.stderr, flush=True)


def free_port() -> int:
    """The usual one, so that bookmarks hold; or 0, for any."""
    try:
        socket.create_server(("127.0.0.1", USUAL_PORT)).close()
    except OSError:
        return 0
    return USUAL_PORT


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
    return module("palier", *(arguments or ["serve", "--open", "--port", str(free_port())]), cwd=None)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
