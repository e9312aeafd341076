"""A row doesn't pass while its list says something of it that was not read."""

import pytest

import palier

HEADER, ROW = "Part,Load (kN),Swing (deg),Frequency (/min)", "GE25-UK,10,20,10"


def rows(text, **options):
    return palier.audit(text.encode(), name="list.csv", **options).rows


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Notes", "runs at 250°C"),
        ("Notes", "peak 40 000 N"),
        ("Remarques", "immergée en eau de mer"),
        ("Location", "Outdoors"),
        ("Tmax", "250"),
        ("Umgebungstemperatur", "250"),
        ("Wechsellast", "ja"),
        ("Greased?", "no"),
        ("L10h", "900000"),
        ("Supplier", "SKF"),
        ("Mfr part #", "GE25C"),
        ("Seal", "2RS"),
    ],
)
def test_an_unread_cell_keeps_its_row_open_until_it_is_ignored(heading, cell):
    text = f"{HEADER},{heading}\n{ROW},{cell}\n{ROW},"
    doubted, plain = rows(text)
    assert (doubted.verdict, doubted.alternatives, plain.verdict) == ("open", [], "pass")
    assert doubted.findings[0].startswith("Cell E2")
    assert rows(text, ignore="E")[0].verdict == "pass"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Notes", "last ordered in May; 3 weeks; line 2 C"),
        ("Notes", "=SUM(B2:B9)"),
        ("Supplier", "INA"),
        ("Old name", "GE 25 UK"),
        ("Weight", "0.2 kg"),
        ("Location", "Conveyor LH"),
    ],
)
def test_an_ordinary_cell_casts_no_doubt(heading, cell):
    assert rows(f"{HEADER},{heading}\n{ROW},{cell}")[0].verdict == "pass"


def test_duty_within_the_description():
    (row,) = rows(f"{HEADER}\nOven door GE25-UK at 250 °C,10,20,10")
    assert (row.verdict, row.findings[0][:7]) == ("open", "Cell A2")


@pytest.mark.parametrize(("text", "cell"), [("Oven,250 °C\n{}", "B1"), ("{}\nAll at 250 °C", "A3")])
def test_a_caption_counts_until_the_duty_covers_it_or_it_is_ignored(text, cell):
    text = text.format(f"{HEADER}\n{ROW}")
    assert (rows(text)[0].verdict, rows(text)[0].findings[0][:7]) == ("open", f"Cell {cell}")
    assert rows(text, case={"temperature": "60 °C"})[0].verdict == "open"
    assert rows(text.replace("250", "50"), case={"temperature": "20-60 °C"})[0].verdict == "pass"
    assert rows(text, ignore=cell)[0].verdict == "pass"


def test_a_machines_rating_in_the_title_is_no_duty():
    assert rows(f"Press 400 kN at 1500 rpm\n{HEADER}\n{ROW}")[0].verdict == "pass"


@pytest.mark.parametrize("heading", ["Duty", "Duty (%)"])
def test_a_fraction_is_never_taken_for_a_percentage(heading):
    fraction, share = rows(f"{HEADER},{heading}\n{ROW},0.25\n{ROW},0.25 %")
    assert (fraction.status, share.status) == ("bad", "pass")
    assert '"25 %"' in fraction.findings[0]


def test_a_saved_report_keeps_the_doubt():
    audit = palier.audit(f"{HEADER},Notes\n{ROW},at 250 °C".encode(), name="list.csv")
    assert palier.audit(palier.report(audit, format="md").content, name="saved.md").verdict == "open"


def test_a_heat_failure_says_when_the_seals_set_the_limit():
    # HG 1 ends the 2RS seals at 130 °C, and PTFE composite at 200 °C.
    sealed, bare = rows("Part,Temperature\nGE25-UK-2RS,160 °C\nGE25-UK,210 °C")
    assert "its seals end at 130\u00a0°C" in sealed.findings[0]
    assert "its materials end at 200\u00a0°C" in bare.findings[0]
