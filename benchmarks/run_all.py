"""Run the benchmarks of speed, or those named: matrix, whole, server_load, interviews. Each prints Markdown."""

import os
import platform
import subprocess
import sys
from pathlib import Path

import numpy as np

machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
print(f"{machine}, Python {platform.python_version()}, numpy {np.__version__}")
for name in sys.argv[1:] or ["matrix", "whole", "server_load"]:
    print(flush=True)
    # A process each: Linux counts a parent's peak memory as its children's, and the matrix takes a lot.
    subprocess.run([sys.executable, "-c", f"import {name}; {name}.report()"], cwd=Path(__file__).parent, check=True)
