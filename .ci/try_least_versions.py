"""Run Palier on the least versions that pyproject.toml declares, and compare its answers with those of the pins.

Then again as Windows on ARM and Intel Macs have it: without Typst, and with the original python-constraint.
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COMMANDS = ["select", "ask", "check", "compare", "show", "parts", "audit", "duty", "report", "serve", "rules"]
CASE = "cases/fli_example_1.yaml"
SEARCHES = [["select", "examples/feed_linkage.yaml"], ["select", "cases/tie_rod.yaml"], ["select", "cases/pivot.yaml"]]
LISTS = [f"tests/auditing/saved/{name}" for name in ("formats.xlsx", "formats.xls", "formats.ods", "list.docx")]
OTHERS = [
    ["check", CASE, "--lang", "fr"],
    ["show", "SKF GE 30 EZ"],
    ["parts", "--family", "rod_end", "--bore", "16"],
    ["duty", "examples/press_history.csv"],
    *(["audit", listed] for listed in ["examples/press_line.csv", *LISTS]),
]


def uv(*arguments):
    subprocess.run([sys.executable, "-m", "uv", "--quiet", *arguments], cwd=ROOT, check=True)


def palier(python, *arguments, statuses=(0, 1, 3)):
    done = subprocess.run([python, "-m", "palier", *arguments], cwd=ROOT, capture_output=True, encoding="utf-8")
    if done.returncode not in statuses or "Traceback" in done.stderr:
        sys.exit(f"palier {' '.join(map(str, arguments))} fails with {python}:\n{done.stderr}")
    return done.stdout or done.stderr


def compare(python, commands):
    def answer(python, command):
        """To nine figures: the last may differ between two builds of numpy."""
        return json.loads(palier(python, *command, "--json"), parse_float=lambda figure: f"{float(figure):.9g}")

    for command in commands:
        if answer(python, command) != answer(sys.executable, command):
            sys.exit(f"palier {' '.join(command)} answers otherwise with {python}.")


def serve(python):
    """The page, the API, and an upload that a worker answers."""
    fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
    form = b'--x\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\nPart\nGIS16\r\n--x--\r\n'
    command = [python, "-m", "palier", "serve", "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            for path in ("", "static/page.js", "openapi.json"):
                fetch(address + path).close()
            fetch(address + "api/select", (ROOT / CASE).read_bytes()).close()
            upload = urllib.request.Request(
                address + "audit", form, {"Content-Type": "multipart/form-data; boundary=x"}
            )
            assert b"GIS16" in fetch(upload).read()
        finally:
            server.terminate()


with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    os.environ["PALIER_CACHE"] = str(folder / "cache")
    os.environ["PYTHONPATH"] = os.pathsep.join(str(ROOT / name) for name in ("", "solver", "explain"))
    least = folder / "least" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    uv("venv", "--python", sys.executable, folder / "least")
    uv(
        "pip",
        "install",
        "--python",
        least,
        "--compile-bytecode",
        "--resolution",
        "lowest-direct",
        "-r",
        "pyproject.toml",
    )
    for command in [[], *([name] for name in COMMANDS)]:
        assert "Usage" in palier(least, *command, "--help", statuses=[0])
    assert "CASE" in palier(least, "select", statuses=[2])
    for command in (SEARCHES[0], OTHERS[0]):
        palier(least, *command)
    compare(least, SEARCHES + OTHERS)
    palier(least, "audit", "examples/press_line.csv", "-o", folder / "findings.xlsx")
    for kind in ("pdf", "docx"):
        palier(least, "report", CASE, "-o", folder / f"report.{kind}", statuses=[0])
        palier(least, "audit", folder / f"report.{kind}", statuses=[0])
    serve(least)
    print("On the least versions declared: the same answers, and the page is served.")

    uv("pip", "uninstall", "--python", least, "typst", "python-constraint2")
    uv("pip", "install", "--python", least, "python-constraint==1.3.1")
    compare(least, SEARCHES)
    palier(least, "report", CASE, "-o", folder / "report.docx", statuses=[0])
    assert "Typst" in palier(least, "report", CASE, "-o", folder / "other.pdf", statuses=[2])
    print("Without Typst and with the original python-constraint: the same answers, and only PDF is refused.")
