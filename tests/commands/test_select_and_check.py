import json
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import networkx as nx
import pytest

import palier
from terminal import run

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "cases/fli_example_1.yaml"


def strict_json(text):
    return json.loads(text, parse_constant=pytest.fail)


def test_select_json_holds_the_contract_and_every_candidate():
    status, output, _ = run("select", EXAMPLE, "--json", "--top", 1)
    selection = strict_json(output)
    assert status == 0
    assert selection == palier.select(EXAMPLE).to_dict()
    assert {"format", "candidates", "rejected", "questions", "advice", "assumptions"} <= selection.keys()
    assert {"designation", "maker", "series", "verdict", "values", "options"} <= selection["candidates"][0].keys()
    verdicts = [candidate["verdict"] for candidate in selection["candidates"]]
    assert len(verdicts) > 5
    assert verdicts == sorted(verdicts, reverse=True)


def test_select_shows_margins_assumptions_and_rejections():
    output = run("select", EXAMPLE, "--all")[1]
    row = next(line for line in output.splitlines() if line.startswith(("GIS16 ", "GIS16+ ")))
    assert "×4.3" in row  # pv: 0.5 / 0.116
    assert "friction heat" in row
    assert "no tilt" in output
    assert "Wrong bore" in output


def test_check_json_holds_the_contract_with_failures_first():
    status, output, _ = run("check", EXAMPLE, "GIS5", "--json")
    result = strict_json(output)
    assert (status, result["verdict"], result["checks"][0]["verdict"]) == (1, "fail", "fail")
    assert {"format", "designation", "maker", "values", "options", "assumptions", "warnings"} <= result.keys()
    assert all(check["id"] and check["topic"] and check["message"] and check["source"] for check in result["checks"])


def test_check_prints_symbols_numbers_and_sources():
    output = " ".join(run("check", EXAMPLE, "--all")[1].split())
    assert output.startswith("GIS16 passes.")
    assert "F_r,max = 2000 N ≤ F_r,adm = 16 000 N" in output
    assert "C_0 · f_B · f_T = 32 000 N" in output
    assert "FLI rod ends, formula 6 (printed)" in output
    french = " ".join(run("check", EXAMPLE, "--all", "--lang", "fr", "--units", "inch")[1].split())
    assert "449,6 lbf" in french
    assert "FLI rod ends, formule 6 (imprimé)" in french


@pytest.mark.parametrize(
    ("text", "status"),
    [("load: {radial: 900 MN}\nmotion: {type: static}\nrequire: {series: GIS}", 1), ("require: {bore: 16}", 3)],
)
def test_exit_status(tmp_path, text, status):
    (tmp_path / "case.yaml").write_text(f"title: '[bold]5 [kN][/bold]'\n{text}\npart: GIS16")
    selected = run("select", tmp_path / "case.yaml")
    assert (selected[0], run("check", tmp_path / "case.yaml")[0]) == (status, status)
    assert "[bold]5 [kN][/bold]" in selected[1]


def test_a_zero_load_puts_no_infinity_in_json(tmp_path):
    (tmp_path / "case.yaml").write_text("load: {radial: 0 N}\nmotion: {swing: 9 deg, frequency: 1 Hz}\npart: GIS16")
    for command in ("check", "select"):
        assert strict_json(run(command, tmp_path / "case.yaml", "--json")[1])["verdict"] == "open"


def test_the_reason_graph_leads_from_inputs_and_figures_to_the_verdict(tmp_path):
    for suffix in ("graphml", "svg", "dot"):
        assert run("check", EXAMPLE, "--graph", tmp_path / f"why.{suffix}")[0] == 0
    graph = nx.read_graphml(tmp_path / "why.graphml")
    assert nx.is_directed_acyclic_graph(graph)
    assert nx.is_path(graph, ["value:permissible_load", "check:housing_strength", "verdict"])
    assert nx.has_path(graph, "figure:static_rating", "value:permissible_load")
    assert nx.has_path(graph, "input:motion.swing", "check:pv")
    assert not nx.has_path(graph, "input:motion.swing", "check:housing_strength")
    assert graph.nodes["figure:static_rating"]["source"] == "FLI GLF-1C, p. A15"
    assert "The housing carries the radial" in "".join(ElementTree.parse(tmp_path / "why.svg").getroot().itertext())
    assert '"value:permissible_load" -> "check:housing_strength";' in (tmp_path / "why.dot").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["check", EXAMPLE, "GIS 166"], "not that size"),
        (["check", EXAMPLE, "GIS16", "--maker", "schaeffler"], "fli does"),
        (["check", EXAMPLE, "--graph", "why.png"], ".svg"),
        (["check", EXAMPLE, "--graph", ROOT / "no/such/why.svg"], "can't be written"),
        (["select", EXAMPLE, "--rank", "colour"], "mass"),
        (["parts", "--family", "rodend2"], "rod_end"),
        (["rules", "show", "housing_strenght"], "housing_strength"),
    ],
)
def test_a_bad_argument_exits_2_with_the_cure(arguments, words):
    status, output, errors = run(*arguments)
    assert (status, output) == (2, "")
    assert words in errors


def test_an_output_never_replaces_the_input(tmp_path):
    case = shutil.copy(EXAMPLE, tmp_path / "case.svg")
    assert run("check", case, "--graph", case)[0] == 2
    assert Path(case).read_bytes() == EXAMPLE.read_bytes()


def test_parts_filters_and_names_materials():
    listed = strict_json(run("parts", "--maker", "fli", "--series", "GIS", "--bore", "16", "--json")[1])
    assert [(p["designation"], p["static_n"], p["outer_mm"]) for p in listed["parts"]] == [
        ("GIS16", 32000, 42),
        ("GILS16", 32000, 42),
    ]
    assert listed["materials"]["1.3505"]["us"] == "AISI 52100"
    assert "GARSW..RR" in run("parts")[1]
    assert "M16x1.5" in run("parts", "kiw161")[1]


def test_rules_lists_shows_and_validates():
    assert "FLI rod ends, table 6" in run("rules")[1]
    assert "require: pv <= pv_allowed" in run("rules", "show", "pv", "--method", "fli_rod_ends")[1]
    assert run("rules", "check")[0] == 0


def test_version_and_help_load_no_heavy_library():
    script = "import sys, palier.cli; print({'numpy', 'networkx', 'pydantic'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "set()\n"
    assert run("--version")[1] == f"palier {palier.__version__}\n"
    assert "Exit status" in run("--help")[1]
