"""A results folder as pandas tables."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import pandas

_NUMERIC_ROLES = ("coordinate", "value", "error")
# The apostrophe that keeps a spreadsheet from running text as a formula.
_GUARD = re.compile(r"^'(?!-[\d.]+(?:e-?\d+)?$)(?='*(?:\s*[-=+@]|[\t\r]))", re.ASCII)
_NUMBER = re.compile(r"-?\d+(\.\d+)?(e-?\d+)?")


class Results(Mapping[str, pandas.DataFrame]):
    """The tables of a run by name, with its `folder`, `report`, `warnings`, `notes`, and run.json as `record`."""

    def __init__(self, folder: Path, warnings: Iterable[str] = ()) -> None:
        self.folder = folder.resolve()
        self.report = self.folder / "report.html"
        self.record = json.loads((folder / "run.json").read_text(encoding="utf-8"))
        self.warnings: list[str] = list(warnings or self.record["warnings"])
        self.notes: list[str] = self.record.get("notes", [])
        # All are read now, since a later run into the same folder replaces them.
        self._tables = {table["name"]: self._read(table["name"], table["columns"]) for table in self.record["tables"]}

    def _read(self, name: str, roles: Mapping[str, str]) -> pandas.DataFrame:
        table = pandas.read_csv(self.folder / f"{name}.csv", dtype=str, na_filter=False, encoding="utf-8")
        table.columns = [_GUARD.sub("", heading) for heading in table.columns]
        swept = {column for axis in self.record.get("sweep", []) for column in axis["columns"]} - {"case"}
        for heading in table.columns:
            cells = table[heading]
            if roles.get(heading) in _NUMERIC_ROLES or (heading in swept and all(map(_NUMBER.fullmatch, cells))):
                table[heading] = cells.replace("", "nan").astype(float)
            else:
                table[heading] = cells.map({text: _GUARD.sub("", text) for text in cells.unique()})
        return table

    def __getitem__(self, name: str) -> pandas.DataFrame:
        if name not in self._tables:
            raise KeyError(f"there is no table {name!r}. These results have: {', '.join(self)}")
        return self._tables[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._tables)

    def __len__(self) -> int:
        return len(self._tables)

    def __repr__(self) -> str:
        return "\n".join(
            [f"Tables: {', '.join(self)}", *(f"warning: {w}" for w in self.warnings), f"Report: {self.report}"]
        )


def read(folder: str | os.PathLike[str]) -> Results:
    """Opens the results that an earlier run left in a folder."""
    return Results(Path(folder))
