"""Install Palier outside the checkout, from its wheel and from its git URL, and compare what each selects."""

import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SELECT = ["select", ROOT / "cases/fli_example_1.yaml", "--json"]


def output(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE).stdout


with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    os.environ["PALIER_CACHE"] = str(folder / "cache")
    venv.create(folder / "venv", with_pip=True)
    scripts = folder / "venv" / ("Scripts" if os.name == "nt" else "bin")
    pip = [scripts / "python", "-m", "pip", "--quiet", "--disable-pip-version-check"]
    expected = output(sys.executable, "-m", "palier", *SELECT, cwd=ROOT)

    output(*pip, "wheel", "--no-deps", "--wheel-dir", folder, ROOT, cwd=folder)
    for source in (next(folder.glob("palier-*.whl")), f"git+{ROOT.as_uri()}"):
        output(*pip, "install", "-c", ROOT / "constraints.txt", source, cwd=folder)
        if output(scripts / "palier", *SELECT, cwd=folder) != expected:
            sys.exit(f"Installed from {source}, Palier selects something else.")
        print(f"Installed from {source}: same selection.")
        output(*pip, "uninstall", "--yes", "palier", cwd=folder)
