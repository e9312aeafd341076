"""The compiled copy must never outlive what it was made from."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import palier
from palier.operations.loading import knowledge_of
from palier_solver import cache
from palier_solver.cache import Cache, cached
from palier_solver.case.model import Folders
from palier_solver.loading import load_knowledge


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


def rewrite(path, text):
    """As a copying tool does, which keeps the date."""
    before = path.stat()
    path.write_text(text)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def test_a_change_of_the_same_size_is_seen(load, tmp_path):
    os.utime(path := tmp_path / "rules/a.yaml", (1, 1))
    assert [load(), load()] == [("1", True), ("1", False)]
    path.write_text("2")
    assert load() == ("2", True)


def test_a_change_of_the_same_size_and_date_is_seen_in_a_house_rule(tmp_path):
    rule = "format: 1\nchecks: {ours: {topic: load, title: Ours, source: our standard, require: bore >= %d}}"
    (path := tmp_path / "ours.yaml").write_text(rule % 10)

    def limit():
        [check] = [c for c in load_knowledge(Folders(rules=(tmp_path,))).methods[0].checks if c.id == "ours"]
        return check.require.args[1].detail

    assert [limit(), limit()] == [10, 10]
    rewrite(path, rule % 20)
    assert limit() == 20


def test_a_table_outside_the_house_folder_is_read_afresh(tmp_path):
    (folder := tmp_path / "ours").mkdir()
    (folder / "prices.yaml").write_text("format: 1\nlists: [{file: ../prices.csv}]")
    for price in (10, 20):
        (tmp_path / "prices.csv").write_text(f"designation,price\nGIS16,{price}\n")
        knowledge = load_knowledge(Folders(catalogue=(folder,)))
        assert knowledge.catalogue.cell(knowledge.find_part("GIS16"), "price") == price


def test_methods_never_mix_the_old_rules_with_the_new(tmp_path):
    (path := tmp_path / "ours.yaml").write_text("format: 1\n")
    load_knowledge(Folders(rules=(tmp_path,)))
    running = load_knowledge(Folders(rules=(tmp_path,)))
    path.write_text("format: 1\nchecks: {ours: {topic: load, title: Ours, source: our standard, require: bore > 1}}")
    with pytest.raises(palier.InputError, match="changed since"):
        _ = running.methods[0].checks


def test_a_case_fetches_only_the_methods_that_it_reaches(tmp_path):
    (tmp_path / "ours.yaml").write_text("format: 1\n")
    case = {"load.radial": "5 kN", "motion.type": "static", "require.series": "GIS"}
    assert palier.select(case, rules=tmp_path).verdict == "pass"
    knowledge = knowledge_of(tmp_path)
    fetched = {method for method in knowledge.methods if "rules" in vars(method)}
    assert knowledge.locate(knowledge.find_part("GIS16"))[0] in fetched
    assert len(fetched) < len(knowledge.methods) / 4


def test_every_built_in_method_compiles_and_its_screens_are_those_of_its_rules():
    for method in knowledge_of().methods:
        assert [check.id for check in method.screens] == [check.id for check in method.checks if check.screen]
        assert method.ranking_names == list(method.rankings)


def test_old_copies_are_dropped_and_other_files_are_left(tmp_path, monkeypatch):
    monkeypatch.setenv("PALIER_CACHE", str(tmp_path))
    monkeypatch.setattr(cache, "MOST_FILES", 8)
    (tmp_path / "mine.pickle").touch()
    for number in range(20):
        Cache([]).get(str(number), lambda: "made")
    assert (tmp_path / "mine.pickle").exists()
    assert 6 <= len(list(tmp_path.iterdir())) <= 8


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
    assert list(tmp_path.glob("*-outline.pickle"))
    assert {output.decode().replace("\r", "") for output in outputs} == {palier.select(case).to_json()}
