"""The format of a catalogue's `*.names.yaml` files."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from palier_solver.files.specs import Expression, Format, Spec, Wording

Several = Annotated[
    list[str],
    BeforeValidator(
        lambda value: [value] if isinstance(value, str) else value, json_schema_input_type=str | bool | list[str]
    ),
]


class CodeSpec(Spec):
    series: Several = Field(description="Where several of them have a size, the first is meant.")
    writes: Several = Field(description="With {size} or a column between braces, and (a|b) for either spelling.")
    left: Several = Field(default_factory=list, description="The same, for the parts with a left-hand thread.")
    by: Several = Field(default_factory=list, description="The makers who write it so.")
    sizes: dict[str, Expression] = Field(
        default_factory=dict, description="Our size: theirs. Other sizes have no such code."
    )
    needs_maker: bool = Field(False, description="It counts only beside one of these makers, or its kind of part.")
    same_part: bool = Field(False, description="It names this very part, as a former name or a stock number does.")
    notes: Several = Field(default_factory=list)
    source: Wording


class SeriesSpec(Spec):
    """Of a maker in `named_makers`. Its other series have generic codes, which name no part without the maker."""

    own: Several = Field(default_factory=list, description="Series whose codes no other maker uses.")
    short: Several = Field(default_factory=list, description="Series whose codes also stand for other things.")


class SuffixSpec(Spec):
    writes: Several
    of: dict[str, Several] = Field(default_factory=dict, description="By column, the parts that can have it.")
    means: dict[str, Several] = Field(default_factory=dict, description="By column, the values that it allows.")
    sets: dict[str, str] = Field(default_factory=dict, description="The keys of a case that it settles.")
    named_by: Several = Field(default_factory=list, description="Words that make it count apart from the code.")
    fine_thread: bool = False
    same_part: bool = Field(False, description="The catalogue's figures hold for a part with this suffix.")
    says: Wording


class DescriptionSpec(Spec):
    words: Several = Field(default_factory=list)
    patterns: Several = Field(default_factory=list, description="Like a trap's. What these say contradicts no part.")
    means: dict[str, Several] = Field(default_factory=dict, description="By column, the values that the words allow.")
    measures: str = Field("", description="The column whose figure is the pattern's first group.")
    families: Several = Field(default_factory=list, description="The families in which it measures that column.")


class SignSpec(Spec):
    words: Several = Field(default_factory=list)
    patterns: Several = Field(default_factory=list, description="Searched in capitals, as in `GE 20 KRR B`.")
    by: Several = Field(default_factory=list, description="The patterns count only beside one of these makers.")
    datasheet: bool = Field(False, description="Such a part can be checked on the figures of its datasheet.")
    says: Wording


class InterchangeSpec(Spec):
    families: Several
    same: Several = Field(description="Columns that must be known and equal.")
    alike: Several = Field(default_factory=list, description="Columns that must be equal, or unknown for both.")
    within: dict[str, float] = Field(default_factory=dict, description="Columns that may differ, and by how much.")
    compare: Several = Field(default_factory=list, description="Columns whose differences are reported.")


class WordsSpec(Spec):
    not_bearings: Several = Field(default_factory=list)
    distributors: Several = Field(default_factory=list, description="Sellers, who are never the maker.")
    tails: Several = Field(default_factory=list, description="Patterns for what may follow a code and is no suffix.")
    totals: Several = Field(default_factory=list)
    links: Several = Field(default_factory=list, description="As in `nut for`: what follows is not the item itself.")
    negations: Several = Field(default_factory=list)
    fillers: Several = Field(
        default_factory=list, description="Short words that are no suffix when they follow a code."
    )
    suffixes: Several = Field(default_factory=list, description="Longer ones that are, beside the catalogue's own.")


class ListSpec(Spec):
    """The headings of a parts list that are not those of a case's fields, and the words that qualify them."""

    part: Several = Field(default_factory=list)
    maker: Several = Field(default_factory=list)
    item: Several = Field(default_factory=list)
    quantity: Several = Field(default_factory=list)
    notes: Several = Field(default_factory=list)
    joint: Several = Field(default_factory=list, description="Of a column that names the joint that a row is about.")
    load_case: Several = Field(default_factory=list)
    level: Several = Field(default_factory=list, description="Of a column that gives a row's depth in an assembly.")
    tension: Several = Field(default_factory=list)
    compression: Several = Field(default_factory=list)
    lowest: Several = Field(default_factory=list)
    highest: Several = Field(default_factory=list)
    before_unit: Several = Field(default_factory=list)
    duty_headings: Several = Field(
        default_factory=list, description="Words of a heading that may hold duty. A * stands for any letters."
    )
    duty_words: Several = Field(default_factory=list, description="Words that speak of duty in a heading or a note.")
    heat_words: Several = Field(default_factory=list, description="Places that need the row to give a temperature.")
    disowning: Several = Field(default_factory=list, description="Before a code: the part is another one.")
    mass: Several = Field(default_factory=list, description="Words in the heading of a part's own mass.")
    heaviest: Several = Field(default_factory=list, description="In kg. A larger mass beside a part may be its load.")
    harmless: Several = Field(
        default_factory=list, description="A column whose heading has only these words may hold any plain number."
    )
    labels: Several = Field(default_factory=list, description="Words after which a number is a name, as in line 12.")
    harmless_figures: Several = Field(
        default_factory=list, description="Regular expressions for figures in free text that say nothing of the duty."
    )
    machines: Several = Field(default_factory=list, description="Words after which a title gives a machine's rating.")
    footnotes: Several = Field(default_factory=list, description="Words that begin a line which holds for every row.")
    blanks: Several = Field(default_factory=list, description="Cells that mean that nothing is given.")


class NamesSpec(Spec):
    format: Format
    makers: dict[str, Several] = Field(default_factory=dict, description="By id, the names that people write.")
    resellers: Several = Field(default_factory=list, description="Makers who also sell others' parts.")
    series: dict[str, SeriesSpec] = Field(default_factory=dict, description="By maker.")
    suffixes: list[SuffixSpec] = Field(default_factory=list)
    notes: dict[str, Wording] = Field(default_factory=dict)
    codes: list[CodeSpec] = Field(default_factory=list)
    descriptions: list[DescriptionSpec] = Field(default_factory=list)
    uncovered: list[SignSpec] = Field(default_factory=list)
    traps: list[SignSpec] = Field(default_factory=list)
    interchange: list[InterchangeSpec] = Field(default_factory=list)
    words: WordsSpec = WordsSpec()
    lists: ListSpec = ListSpec()
