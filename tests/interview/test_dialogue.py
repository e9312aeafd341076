from unittest.mock import patch

import palier
from terminal import run

FIRST_EXAMPLE = ["1", "swing", "2 kN", "20", "150", "16", "", "load.direction=alternating require.gender=female", ""]


def ask(answers, *arguments):
    return run("ask", *arguments, typed="".join(f"{answer}\n" for answer in answers))


def test_the_saved_case_gives_the_same_shortlist(tmp_path):
    status, output, _ = ask(FIRST_EXAMPLE, "--save", tmp_path / "feed.yaml")
    assert status == 0
    assert "Parts left: 0 pass" in output
    assert output.endswith(run("select", tmp_path / "feed.yaml")[1])
    assert palier.load_case(tmp_path / "feed.yaml").facts["load.direction"] == "alternating"


def test_why_a_bad_answer_and_taking_one_back(tmp_path):
    _, output, _ = ask(["1", "1", "?", "2", "9 kN", "<", "3 kN", "."], "--save", tmp_path / "c.yaml")
    assert "It sets the size" in output
    assert 'Write "2 N" or "2 kN"' in output
    assert palier.load_case(tmp_path / "c.yaml").facts["load.radial"] == 3000


def test_an_answer_that_leaves_no_part_brings_advice_at_once():
    output = ask(["1", "1", "2 kN", "13"], "--lang", "fr")[1]
    assert output.index("Avec un alésage de 14 mm") < output.index("Aucune pièce ne convient.")


def test_it_starts_from_a_case_and_leaves_that_file_alone(tmp_path):
    start = tmp_path / "start.yaml"
    start.write_text("# mine\nfamily: rod_end\nmotion: {type: static}\n")
    _, output, _ = ask(["2 kN"], start, "--save", tmp_path / "next.yaml")
    assert "What does the joint do?" not in output
    assert palier.select(tmp_path / "next.yaml").verdict == "pass"
    assert ask([], start, "--save", start)[0] == ask([], "--save", tmp_path / "no/c.yaml")[0] == 2
    assert start.read_text().startswith("# mine")


def test_ctrl_c_offers_to_save_and_never_over_a_file(tmp_path):
    (tmp_path / "taken.yaml").write_text("title: keep")
    with patch(
        "builtins.input", side_effect=["3", KeyboardInterrupt, f"{tmp_path}/taken.yaml", f"{tmp_path}/new.yaml"]
    ):
        assert ask([])[0] == 130
    assert palier.load_case(tmp_path / "new.yaml").facts == {"require.family": ("bush",)}
    assert (tmp_path / "taken.yaml").read_text() == "title: keep"


def test_a_change_of_duty_drops_the_readings_and_says_so(tmp_path):
    (tmp_path / "read.yaml").write_text("family: bush\nmotion: {type: static}\npart: EGB2020-E40\nfactors: {f_p: 1}")
    assert "Read the diagrams again" in ask(["2 kN"], tmp_path / "read.yaml", "--save", tmp_path / "next.yaml")[1]
    assert "factors.f_p" not in palier.load_case(tmp_path / "next.yaml").facts


def test_a_ticked_fact_that_is_not_known_stays_open_in_the_saved_case(tmp_path):
    assert ask(["1", "static", "2 kN", "16", "load.axial", ""], "--save", tmp_path / "c.yaml")[0] == 3
    assert [question.field for question in palier.select(tmp_path / "c.yaml").questions] == ["load.axial"]


def test_a_number_that_is_not_listed_is_asked_again(tmp_path):
    assert "The numbers run from 1 to 8" in ask(["9", "3", "."], "--save", tmp_path / "c.yaml")[1]
    assert palier.load_case(tmp_path / "c.yaml").facts == {"require.family": ("bush",)}
