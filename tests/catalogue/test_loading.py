"""Catalogue folders, good and bad."""

import pytest

from palier import InputError
from palier_solver.catalogue import load_catalogue
from palier_solver.locations import BUILT_IN
from toy import MANIFEST

ERRATA = "designation,column,printed,used,confidence,evidence,evidence_fr\n"


def load(folder, table, errata=None):
    (folder / "columns.yaml").write_bytes((BUILT_IN / "catalogue/columns.yaml").read_bytes())
    (folder / "t.yaml").write_text(MANIFEST + "errata: errata.csv\n" * bool(errata))
    (folder / "t.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
    (folder / "errata.csv").write_text(ERRATA + (errata or ""))
    return load_catalogue([folder])


def test_a_french_spreadsheets_csv_reads_like_a_clean_one(tmp_path):
    clean = load(tmp_path, "designation,bore_mm,static_n,greasable\nÉ1,6.5,16000,true\n").record(0)
    saved = "Designation;bore_mm;static_n;greasable;\r\n;;;;\r\nÉ1;6,5;16 000;VRAI;\r\n".encode("cp1252")
    assert load(tmp_path, saved).record(0) == clean


@pytest.mark.parametrize(
    ("table", "errata", "words"),
    [
        ("designation,bore\nA,1\n", None, 't.csv, line 2: "bore" is not a column. Did you mean "bore_mm"'),
        ("designation,bore_mm\nA,nan\n", None, 't.csv, line 2: bore_mm "nan" is not a number'),
        ("designation,static_n\nA,-5\n", None, 't.csv, line 2: static_n "-5" is not above zero'),
        ("designation,liner\nA,ptef\n", None, 'liner "ptef" is unknown. Did you mean "ptfe"'),
        ("designation,bore_mm\nA,1\nA,2\n", None, 't.csv, line 3: fli already has a part "A"'),
        ("designation,bore_mm\nA,1,5\n", None, "t.csv, line 2: this row has 3 cells"),
        ("designation,maker\nA,nobody\n", None, 'the maker "nobody" is unknown'),
        ("designation,bore_mm\nA,1\n", "A,bore_mm,3,2,firm,twin,\n", 'errata.csv, line 2: this record says that "2"'),
        ("designation,bore_mm\nA,1\n", "B,bore_mm,3,1,firm,twin,\n", 'no table of this catalogue holds "B"'),
    ],
)
def test_a_fault_names_file_and_line(tmp_path, table, errata, words):
    with pytest.raises(InputError) as raised:
        load(tmp_path, table, errata)
    assert words in str(raised.value)
