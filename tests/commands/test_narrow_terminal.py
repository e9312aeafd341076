import pytest

from palier.cli.terminal.page import Page
from palier_explain.style import Style


@pytest.mark.parametrize("width", range(20, 70, 4))
def test_no_name_or_figure_is_cut_short(capsys, width):
    page = Page(Style())
    page.console.width = width
    row = ["GIHNRK16-LO", "schaeffler", "16×40", "3338", "+76", "It sheds its heat"]
    page.table(["Part", "Maker", "d×D\nmm", "Life\nh", "Margin", "Check"], [row], "llrrrw")
    output = capsys.readouterr().out
    assert set(row[:-1]) <= set(output.split())
    assert max(map(len, output.splitlines())) <= width
