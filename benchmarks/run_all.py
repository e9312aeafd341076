"""Run the benchmarks, or those named: matrix, whole, interviews. Each prints its tables in Markdown."""

import os
import platform
import sys
from importlib import import_module

import numpy as np

machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
print(f"{machine}, Python {platform.python_version()}, numpy {np.__version__}")
for name in sys.argv[1:] or ["matrix", "whole", "interviews"]:
    print()
    import_module(name).report()
