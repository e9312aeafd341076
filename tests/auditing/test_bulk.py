"""Rows judged side by side give what each gives alone."""

import csv

from pytest import approx

import palier
from palier_solver.evaluation import bulk
from realistic import realistic_duties


def audited_both_ways(path, monkeypatch, **options):
    together = palier.audit(path, **options).rows
    monkeypatch.setattr(bulk, "SMALLEST_GROUP", 10**9)
    return together, palier.audit(path, **options).rows


def test_every_family(tmp_path, monkeypatch):
    duties = [duty for duty in realistic_duties(50, seed=3) if "load.radial" in duty]
    keys = sorted({key for duty in duties for key in duty} - {"family"})
    with (tmp_path / "list.csv").open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, ["designation", "maker", *keys], extrasaction="ignore")
        writer.writeheader()
        for duty in duties:
            newtons = float(duty["load.radial"].split()[0])
            for part in palier.select(duty).candidates[:40:20]:
                named = {"designation": part.designation, "maker": part.maker}
                writer.writerows(duty | named | {"load.radial": f"{newtons * f:.1f} N"} for f in (0, 0.05, 1, 2, 9))
    together, alone = audited_both_ways(tmp_path / "list.csv", monkeypatch)
    assert {row.status for row in alone} == {"pass", "fail", "open", "bad"}
    assert any(row.alternatives for row in alone)
    for one, other in zip(together, alone, strict=True):
        inexact = {"margin", "values"}
        assert one.model_dump(exclude=inexact) == other.model_dump(exclude=inexact)
        assert [one.margin or 0, *one.values.values()] == approx([other.margin or 0, *other.values.values()])


def test_a_default_that_depends_on_a_figure(tmp_path, monkeypatch):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/own.yaml").write_text(
        "format: 1\nfields:\n  load.grade: {title: T,"
        " default: [{when: load.radial > 2500, is: 2, assumption: heavy}, {is: 1, assumption: light}]}\n"
        + "checks:\n  c: {topic: load, title: T, source: ours, require: load.grade < 2}\n"
    )
    (tmp_path / "list.csv").write_text("Part,Load (kN),Motion\n" + "".join(f"GIS16,{n},static\n" for n in range(1, 6)))
    together, alone = audited_both_ways(tmp_path / "list.csv", monkeypatch, rules=tmp_path / "rules")
    assert [row.status for row in together] == ["pass", "pass", "fail", "fail", "fail"]
    assert together == alone
