"""The compiled copy must never outlive what it was made from."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import palier
from palier_solver.cache import cached


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Returns the file's text, and whether it was read afresh."""
    monkeypatch.setenv("PALIER_CACHE", str(tmp_path / "cache"))
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/a.yaml").write_text("1")

    def run():
        made = []
        return cached([tmp_path / "rules"], lambda: made.append(1) or (tmp_path / "rules/a.yaml").read_text()), bool(
            made
        )

    return run


def test_a_change_of_the_same_size_and_date_is_seen(load, tmp_path):
    assert [load(), load()] == [("1", True), ("1", False)]
    path = tmp_path / "rules/a.yaml"
    before = path.stat()
    path.write_text("2")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert load() == ("2", True)


def test_a_damaged_copy_is_made_again(load, tmp_path):
    load()
    [copy] = (tmp_path / "cache").iterdir()
    copy.write_bytes(copy.read_bytes().replace(b"1\x94", b"7\x94"))
    assert [load(), load()] == [("1", True), ("1", False)]


@pytest.mark.skipif(os.name == "nt", reason="POSIX permissions")
def test_a_copy_that_others_can_write_is_not_read(load, tmp_path):
    load()
    next((tmp_path / "cache").iterdir()).chmod(0o666)
    assert load() == ("1", True)


def test_it_works_switched_off_and_where_nothing_can_be_written(load, tmp_path, monkeypatch):
    for setting in ("off", str(tmp_path / "rules/a.yaml/below")):
        monkeypatch.setenv("PALIER_CACHE", setting)
        assert [load(), load()] == [("1", True), ("1", True)]


def test_a_kept_copy_selects_what_a_fresh_one_does(tmp_path):
    case = Path(__file__).parent.parent / "cases/pivot.yaml"
    command, settings = [sys.executable, "-m", "palier", "select", case, "--json"], {"PALIER_CACHE": str(tmp_path)}
    outputs = {subprocess.run(command, env=os.environ | settings, capture_output=True).stdout.strip() for _ in range(2)}
    assert len(list(tmp_path.iterdir())) == 1
    assert {output.decode().replace("\r", "") for output in outputs} == {palier.select(case).to_json()}
