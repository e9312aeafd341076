"""English stands at the source, and every other language in locales/LANG.po."""

import ast
import re
from pathlib import Path

import pytest
from babel.messages.catalog import Catalog

import palier
import update
from palier.web.rendering import TEMPLATES
from palier_explain.style import Style
from palier_solver.wording import LANGUAGES, Text

ROOT = Path(__file__).parent.parent
STATIC = {"load": {"radial": "5,5 kN"}, "motion": {"type": "static"}}


@pytest.fixture(scope="module")
def template():
    return update.extract()


def test_the_languages_are_those_of_the_files():
    assert LANGUAGES == ("en", "de", "fr")


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_no_message_is_missing_or_stale_or_has_other_blanks(language, template):
    """`python run.py translations` updates the files."""
    assert len(template) > 2000
    assert list(update.faults(update.load(ROOT / f"locales/{language}.po"), template)) == []


def test_each_kind_of_fault_in_a_translation_is_found():
    english, french = Catalog(), Catalog("fr")
    for message in ("absent", "empty", "unsure", "{part} fails", "right {n}"):
        english.add(message)
    for message, said in {"empty": "", "{part} fails": "{pièce} refusé", "gone": "parti", "right {n}": "{n}"}.items():
        french.add(message, said)
    french.add("unsure", "incertain", flags=["fuzzy"])
    assert list(update.faults(french, english)) == [
        "missing: 'absent'",
        "missing: 'empty'",
        "missing: 'unsure'",
        "other blanks: '{part} fails'",
        "stale: 'gone'",
    ]


def test_built_in_files_carry_no_translation_of_their_own():
    files = [path for folder in ("rules", "catalogue") for path in (ROOT / folder).rglob("*") if path.is_file()]
    inline = re.compile(r"\b(fr|de): |evidence_fr")
    assert [path.name for path in files if inline.search(path.read_text("utf-8"))] == []


def test_every_message_and_error_in_python_can_be_extracted():
    hidden = []
    for path in (path for folder in ("palier", "solver", "explain") for path in (ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            match node:
                case ast.Call(func=ast.Name(id="Text"), args=[ast.JoinedStr() | ast.BinOp() | ast.IfExp()]):
                    hidden.append((path.name, node.lineno))
                case ast.Call(func=ast.Name(id="InputError"), args=[ast.JoinedStr() | ast.Constant(), *_]):
                    hidden.append((path.name, node.lineno))
    assert hidden == []


def test_no_template_has_words_of_its_own():
    words = set()
    for path in TEMPLATES.rglob("*.html"):
        bare = re.sub(r"{{.*?}}|{%.*?%}|{#.*?#}|&nbsp;", "", path.read_text("utf-8"), flags=re.DOTALL)
        spoken = re.findall(r'\b(?:title|alt|placeholder|aria-label)="([^"]*)"', bare)
        words.update(re.findall(r"[^\W\d_]{2,}", " ".join([re.sub(r"<[^>]*>", " ", bare), *spoken])))
    assert words <= {"Palier", "html", "md", "docx"}


@pytest.mark.parametrize(
    ("source", "french", "german"),
    [
        ("FLI rod ends, tables 1 and 4", "FLI rod ends, tableaux 1 et 4", "FLI rod ends, Tabellen 1 und 4"),
        ("FLI rod ends, GAXSW table", "FLI rod ends, tableau GAXSW", "FLI rod ends, Tabelle GAXSW"),
        ("Acme Nuts and Bolts, p. 4", "Acme Nuts and Bolts, p. 4", "Acme Nuts and Bolts, S. 4"),
    ],
)
def test_all_of_a_source_but_its_title_is_translated(source, french, german):
    assert (Style("fr").source(source), Style("de").source(source)) == (french, german)


def test_each_language_has_its_own_plurals():
    parts = Text("{n} part passes: {first}", plural="{n} parts pass, first {first}", first="A")
    assert [parts.say("en", n=n) for n in (0, 1)] == ["0 parts pass, first A", "1 part passes: A"]
    assert [parts.say("fr", n=n) for n in (0, 2)] == ["0 pièce convient : A", "2 pièces conviennent, dont A"]


def test_what_fills_a_blank_stays_as_it_is():
    assert Text("{one} and {other}", one="{other}", other="{0}").en == "{other} and {0}"


def test_german_uses_the_trades_terms_and_a_decimal_comma():
    said = palier.report(STATIC, "GIS16", format="md", lang="de").content.decode()
    assert all(term in said for term in ("Gelenkkopf", "Tragzahl", "5,818"))


def test_a_companys_wording_falls_back_to_english_and_is_never_looked_up(tmp_path):
    checks = "".join(
        f"  own_{name}: {{topic: load, title: {title}, require: true, source: House rule 1}}\n"
        for name, title in {"a": "{en: One, fr: Un}", "b": "{en: Two, de: Zwei}", "c": "bore"}.items()
    )
    (tmp_path / "house.yaml").write_text(f"format: 1\nchecks:\n{checks}")
    lines = (palier.check(STATIC, "GIS16", lang=language, rules=tmp_path).checks for language in ("fr", "de"))
    titles = [[line.title for line in checks if line.id.startswith("own_")] for checks in lines]
    assert titles == [["Un", "Two", "bore"], ["One", "Zwei", "bore"]]


@pytest.mark.parametrize(("language", "word"), [("fr", "inconnu"), ("de", "unbekannt")])
def test_an_error_in_a_rule_file_is_translated(tmp_path, language, word):
    rule = "format: 1\nchecks:\n  own: {topic: load, title: T, require: boer > 1, source: House rule 1}\n"
    (tmp_path / "house.yaml").write_text(rule)
    with pytest.raises(palier.InputError) as refusal:
        palier.check(STATIC, "GIS16", rules=tmp_path)
    assert word in refusal.value.say(language)
