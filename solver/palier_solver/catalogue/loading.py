"""Reading catalogue folders."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from palier_solver.catalogue.cells import declare, read_cell
from palier_solver.catalogue.manifest import LikenessSpec, Manifest, TableSpec, Traits
from palier_solver.catalogue.model import Catalogue, Cell, Column, Erratum, Material, Part
from palier_solver.catalogue.part_table import PartTable
from palier_solver.errors import InputError, Place, quoted, suggestion
from palier_solver.files.delimited import read_rows
from palier_solver.files.disk import read_text
from palier_solver.files.documents import Document
from palier_solver.files.specs import is_built_in, read_spec, yaml_files
from palier_solver.vocabulary import Basis
from palier_solver.wording import LANGUAGES, Text

MAX_TABLE_BYTES = 64 * 1024 * 1024

_REQUIRED = ("designation", "maker", "series", "family", "source")
_ERRATA_HEADER = ("designation", "column", "printed", "used", "confidence", "evidence")


def load_catalogue(folders: Sequence[Path]) -> Catalogue:
    loader = _Loader()
    for folder in folders:
        loader.add(folder)
    parts, named = PartTable(list(loader.parts.values())), frozenset(loader.named_makers)
    return Catalogue(loader.makers, loader.columns, parts, loader.materials, loader.files, named, loader.likeness)


def holds_names(path: Path) -> bool:
    """Such a file is read only when a name is first looked up."""
    return path.name.lower().endswith((".names.yaml", ".names.yml"))


class _Loader:
    def __init__(self) -> None:
        self.makers: dict[str, str] = {}
        self.columns: dict[str, Column] = {}
        self.parts: dict[tuple[Cell, Cell], Part] = {}
        self.materials: dict[str, Material] = {}
        self.files: list[Path] = []
        self.likeness: list[LikenessSpec] = []
        self.named_makers: set[str] = set()
        self._by_key: dict[str, Column] = {}

    def add(self, folder: Path) -> None:
        paths = yaml_files(folder)
        if not paths:
            raise InputError(
                Text("holds no YAML file. Add one that lists the folder's CSV tables."), Place(str(folder))
            )
        self.files += paths
        manifests = [read_spec(path, Manifest) for path in paths if not holds_names(path)]
        for manifest, document in manifests:
            self.makers |= manifest.makers
            self.named_makers.update(manifest.named_makers)
            for name, spec in manifest.columns.items():
                declare(self.columns, name, spec, document.place("columns", name))
        self._by_key = {column.key: column for column in self.columns.values()}
        for manifest, document in manifests:
            self._add_tables(manifest, document)
            if manifest.likeness:
                self._add_likeness(manifest.likeness, document.place("likeness"))
        for manifest, document in manifests:
            for index, table in enumerate(manifest.lists):
                self._add_list(table, Path(document.name).parent, document.place("lists", index))

    def _add_likeness(self, spec: LikenessSpec, place: Place) -> None:
        for name in [*spec.alike, *spec.variants, *(name for rule in spec.twins for name in rule.same + rule.closest)]:
            if name not in self.columns:
                cure = suggestion(name, self.columns)
                raise InputError(Text("no column is called {name}. {cure}", name=quoted(name), cure=cure), place)
        self.likeness.append(spec)

    def _add_tables(self, manifest: Manifest, document: Document) -> None:
        folder = Path(document.name).parent
        if manifest.materials:
            for place, row in self._rows(folder / manifest.materials, ("number", "source")):
                number, source = row.pop("number"), row.pop("source")
                if not number:
                    raise InputError(Text("this material has no number."), place)
                self.materials[number] = Material(number, {land: name for land, name in row.items() if name}, source)
        errata = self._errata(folder / manifest.errata) if manifest.errata else {}
        named: set[Cell] = set()
        for index, table in enumerate(manifest.tables):
            place = document.place("tables", index)
            traits = self._traits({**manifest.traits, "source": table.source, **table.traits}, place)
            figures = manifest.figures | table.figures
            origins = {self._column(key, place).key: (spec.source, spec.basis) for key, spec in figures.items()}
            variants = [(self._column(v.named_by, place).key, self._traits(v.traits, place)) for v in table.variants]
            for row_place, cells in self._cells(folder / table.file):
                part = self._add_part(traits | cells, origins, row_place)
                family = [part]
                for key, changes in variants:
                    if key in part.cells:
                        changed = {"designation": part.cells[key], key: None, "listed": False, **changes}
                        family.append(self._add_part({**part.cells, **changed}, origins, row_place))
                for member in family:
                    named.add(member.cells["designation"])
                    self._correct(member, family, errata)
        for designation in errata.keys() - named:
            raise InputError(
                Text("no table of this catalogue holds {designation}.", designation=quoted(designation)),
                errata[designation][0][0],
            )

    def _add_part(self, cells: Mapping[str, Cell | None], origins: Mapping[str, tuple[str, Basis]], at: Place) -> Part:
        known = {key: value for key, value in cells.items() if value is not None}
        if missing := [key for key in _REQUIRED if key not in known]:
            raise InputError(
                Text("this part has no {missing}. Give it in a column or under traits.", missing=missing[0]), at
            )
        maker, designation = known["maker"], known["designation"]
        if maker not in self.makers:
            raise InputError(Text("the maker {maker} is unknown. Declare it under makers.", maker=quoted(maker)), at)
        if (maker, designation) in self.parts:
            raise InputError(
                Text(
                    "{maker} already has a part {designation}. Keep one, or rename it.",
                    maker=maker,
                    designation=quoted(designation),
                ),
                at,
            )
        part = self.parts[maker, designation] = Part(known, origins, {})
        return part

    def _correct(self, part: Part, family: Sequence[Part], errata: Mapping[str, list[tuple[Place, Erratum]]]) -> None:
        """Attach a part's errata to it, and to those of its variants that share the figure."""
        for place, erratum in errata.get(str(part.cells["designation"]), ()):
            column = self._column(erratum.column, place)
            used = read_cell(erratum.used, column, place) if erratum.used else None
            if used != part.cells.get(column.key):
                held = quoted(part.cells.get(column.key, ""))
                raise InputError(
                    Text(
                        "this record says that {used} is used; the table has {held}.",
                        used=quoted(erratum.used),
                        held=held,
                    ),
                    place,
                )
            for member in family:
                if member.cells.get(column.key) == used:
                    member.errata[column.key] = erratum

    def _add_list(self, table: TableSpec, folder: Path, place: Place) -> None:
        """Add columns, such as a price, to parts that are already there."""
        traits = {key: value for key, value in self._traits(table.traits, place).items() if value is not None}
        for row_place, cells in self._cells(folder / table.file):
            added = traits | cells
            designation, maker = added.pop("designation", ""), added.pop("maker", None)
            found = [self.parts[m, designation] for m in self.makers if (m, designation) in self.parts]
            found = [part for part in found if maker in (None, part.cells["maker"])]
            found = [part for part in found if part.cells["maker"] not in self.named_makers] or found
            if len(found) != 1:
                names = (str(name) for _, name in self.parts)
                cure = Text("Add a maker column.") if found else suggestion(str(designation), names)
                raise InputError(
                    Text(
                        "{designation} names {count} parts. {cure}",
                        designation=quoted(designation),
                        count=len(found),
                        cure=cure,
                    ),
                    row_place,
                )
            if taken := [key for key in added if key in found[0].cells]:
                raise InputError(
                    Text(
                        "{designation} already has a {taken}. A list can only add figures.",
                        designation=designation,
                        taken=taken[0],
                    ),
                    row_place,
                )
            found[0].cells |= added
            origin: tuple[str, Basis] = (table.source or table.file, "given")
            found[0].origins = {**found[0].origins, **dict.fromkeys(added, origin)}

    def _errata(self, path: Path) -> dict[str, list[tuple[Place, Erratum]]]:
        errata: dict[str, list[tuple[Place, Erratum]]] = {}
        for place, row in self._rows(path, _ERRATA_HEADER):
            if row["confidence"] not in ("firm", "safer") or not row["evidence"]:
                raise InputError(Text("a record needs its evidence, and a confidence of firm or safer."), place)
            inline = {language: said for language in LANGUAGES if (said := row.get(f"evidence_{language}"))}
            evidence = Text(row["evidence"]) if is_built_in(path) else Text.verbatim(row["evidence"], inline)
            erratum = Erratum(row["column"], row["printed"], row["used"], row["confidence"], evidence)
            errata.setdefault(row["designation"], []).append((place, erratum))
        return errata

    def _rows(self, path: Path, required: Sequence[str]) -> Iterator[tuple[Place, dict[str, str]]]:
        self.files.append(path)
        name = str(path)
        header, rows = read_rows(read_text(path, MAX_TABLE_BYTES), name)
        if missing := [key for key in required if key not in header]:
            raise InputError(Text("the header has no column {missing}. Add it.", missing=missing[0]), Place(name, 1))
        return ((Place(name, line), dict(zip(header, row, strict=True))) for line, row in rows)

    def _cells(self, path: Path) -> Iterator[tuple[Place, dict[str, Cell]]]:
        read: dict[tuple[str, str], Cell] = {}  # Most cells repeat one above them.
        for place, row in self._rows(path, ("designation",)):
            cells = {}
            for entry in row.items():
                key, text = entry
                if text:
                    if entry not in read:
                        read[entry] = read_cell(text, self._column(key, place), place)
                    cells[key] = read[entry]
            yield place, cells

    def _traits(self, traits: Traits, place: Place) -> dict[str, Cell | None]:
        columns = {key: self._column(key, place) for key in traits}
        return {key: None if text is None else read_cell(text, columns[key], place) for key, text in traits.items()}

    def _column(self, key: str, place: Place) -> Column:
        if key not in self._by_key:
            cure = suggestion(key, self._by_key)
            raise InputError(
                Text("{key} is not a column. {cure} A new one is declared under columns.", key=quoted(key), cure=cure),
                place,
            )
        return self._by_key[key]
