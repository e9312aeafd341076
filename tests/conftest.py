import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from palier_solver.catalogue import load_catalogue

ROOT = Path(__file__).parent.parent

os.environ["PALIER_CACHE"] = str(ROOT / ".pytest_cache/palier")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def catalogue():
    return load_catalogue([ROOT / "catalogue"])


@pytest.fixture(scope="session")
def parts(catalogue):
    """Every part as a dict by column key, with None for an unknown figure."""
    blank = dict.fromkeys(column.key for column in catalogue.columns.values())
    return [blank | catalogue.record(row) for row in range(len(catalogue))]
