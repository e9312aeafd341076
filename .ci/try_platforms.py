"""Check that the dependencies resolve to wheels on Windows and macOS, so that nobody needs a compiler."""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PINNED, UNPINNED = ["--constraints", "constraints.txt"], []

# The pins must hold for all but the newest Python, on which run.py falls back to unpinned versions.
USUAL = {"3.11": PINNED, "3.12": PINNED, "3.13": PINNED, "3.14": PINNED, "3.15": UNPINNED}
PLATFORMS = {
    "x86_64-pc-windows-msvc": USUAL,
    # PyYAML has no wheel here for 3.11, and python-calamine none for 3.15.
    "aarch64-pc-windows-msvc": {"3.12": PINNED, "3.13": PINNED, "3.14": PINNED},
    "x86_64-apple-darwin": USUAL,
    "aarch64-apple-darwin": USUAL,
}


def problem(platform, python, pins):
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "pyproject.toml", *pins]
    command += ["--python", sys.executable, "--python-version", python, "--python-platform", platform]
    command += ["--only-binary", ":all:"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    return f"{platform}, Python {python}:\n{done.stderr}" if done.returncode else None


problems = [problem(platform, *python) for platform, pythons in PLATFORMS.items() for python in pythons.items()]
if any(problems):
    sys.exit("\n".join(filter(None, problems)))
print(f"The dependencies resolve to wheels for {len(problems)} pairs of platform and Python.")
