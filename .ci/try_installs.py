"""Install Palier outside the checkout, from its wheel and from its git URL, and compare what each selects."""

import os
import re
import subprocess
import sys
import tempfile
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SELECT = ["select", ROOT / "cases/fli_example_1.yaml", "--json"]


def output(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE).stdout


def first_page(palier, cwd):
    """The page, once its stylesheet, script and drawings have been fetched too."""
    fetch = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
    with subprocess.Popen([palier, "serve", "--port", "0"], cwd=cwd, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            page = fetch(address).read().decode()
            for name in re.findall(r'static/[^"]+', page):
                fetch(address + name).close()
            return page
        finally:
            server.terminate()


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
        if "<h1>" not in first_page(scripts / "palier", folder):
            sys.exit(f"Installed from {source}, Palier serves no page.")
        print(f"Installed from {source}: same selection, and the page is served.")
        output(*pip, "uninstall", "--yes", "palier", cwd=folder)
