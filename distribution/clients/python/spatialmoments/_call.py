"""Python's values as the arguments and files that the program reads."""

from __future__ import annotations

import contextlib
import json
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Union

import pandas

from ._errors import BadInput, Failure, MomentsWarning, error
from ._results import Results
from ._server import Server, find_launcher

FilePath = Union[str, "os.PathLike[str]"]
Manifest = Union[FilePath, Mapping[str, object]]
Plugin = Union[str, Mapping[str, object]]


def each(value: object) -> list[str]:
    """One value, or all in a nest of lists, as text."""
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [text for item in value for text in each(item)]
    return [] if value is None else [os.fspath(value) if isinstance(value, os.PathLike) else str(value)]


def _is_grouped(values: pandas.Series) -> bool:
    """Whether groupby has left them by time. Values by species alone are a manifest's own."""
    return all(name is not None for name in values.index.names) and not all(
        isinstance(label, str) for label in values.index
    )


class Call:
    """One command's arguments, with the temporary files that hold its tables."""

    def __init__(self, command: str) -> None:
        self.options = [command]
        self.operands: list[str] = []
        self.standard_input = ""
        self.scratch = tempfile.TemporaryDirectory(prefix="moments-")

    def __enter__(self) -> Call:
        return self

    def __exit__(self, *raised: object) -> None:
        self.scratch.cleanup()

    def add_options(self, options: Mapping[str, object]) -> None:
        self.options += [f"--{name}={text}" for name, value in options.items() for text in each(value)]

    def add_manifest(self, manifest: Manifest, changes: Mapping[str, object] | None) -> None:
        if isinstance(manifest, Mapping):
            self.standard_input = self.yaml(manifest)
        self.operands.append("-" if isinstance(manifest, Mapping) else os.fspath(manifest))
        self.add_options({"set": self.overrides(changes)})

    def overrides(self, changes: Mapping[str, object] | pandas.Series | None) -> list[str]:
        return [] if changes is None else [f"{path}={self.yaml(value)}" for path, value in changes.items()]

    def plugin(self, plugin: Plugin) -> str:
        return plugin if isinstance(plugin, str) else self.yaml(plugin)

    def yaml(self, value: object) -> str:
        """As JSON, which is YAML too."""
        return json.dumps(self._with_files(value), ensure_ascii=False, default=self._plain)

    def _with_files(self, value: object) -> object:
        """Under the keys file and files only names will do."""
        if not isinstance(value, Mapping):
            return value
        named = {key: self._with_files(item) for key, item in value.items()}
        if isinstance(value.get("file"), pandas.DataFrame):
            named["file"] = self.path(value["file"])
        if isinstance(value.get("files"), (list, tuple)):
            named["files"] = [self.path(item) for item in value["files"]]
        return named

    def path(self, value: object) -> str:
        """The name of a file that holds a table or a geometry."""
        if isinstance(value, (str, os.PathLike)):
            return str(os.fspath(value))
        if isinstance(value, Mapping) and "file" in value:
            return self.yaml(value)
        geometry = getattr(value, "__geo_interface__", None)
        if geometry is None:
            table = pandas.DataFrame(value)
            return self.file(table.set_axis(["x", "y"], axis=1) if list(table.columns) == [0, 1] else table)
        path = Path(self.scratch.name, f"outline-{len(os.listdir(self.scratch.name)) + 1}.geojson")
        path.write_text(json.dumps(geometry), encoding="utf-8")
        return str(path)

    def _plain(self, value: object) -> object:
        if hasattr(value, "__geo_interface__"):
            return self.path(value)
        if isinstance(value, pandas.DataFrame):
            return {"file": self.file(value), "separator": ","}
        if isinstance(value, os.PathLike):
            return os.fspath(value)
        if isinstance(value, pandas.Series) and _is_grouped(value):
            return self._plain(value.to_frame(value.name or "density"))
        if isinstance(value, pandas.Series) and all(isinstance(label, str) for label in value.index):
            return value.to_dict()
        if hasattr(value, "tolist"):
            return value.tolist()
        if isinstance(value, (Mapping, range)):
            return dict(value) if isinstance(value, Mapping) else list(value)
        raise BadInput(f"a manifest can't hold a value of type {type(value).__name__}")

    def file(self, table: pandas.DataFrame) -> str:
        path = Path(self.scratch.name, f"table-{len(os.listdir(self.scratch.name)) + 1}.csv")
        if isinstance(table.columns, pandas.MultiIndex):
            # As agg(["mean", "std"]) leaves them.
            headings = [" ".join(str(part) for part in parts).strip() for parts in table.columns]
            table = table.set_axis(headings, axis=1)
        table.to_csv(path, index=any(name is not None for name in table.index.names), encoding="utf-8")
        return str(path)

    def arguments(self) -> list[str]:
        return [*self.options, "--", *self.operands]

    def launch(self, out: FilePath | None, progress: bool) -> Results:
        folder = Path(out) if out is not None else Path(tempfile.mkdtemp(prefix="moments-"))
        self.add_options({"out": folder})
        try:
            server = Server(find_launcher(), self.arguments(), self.standard_input, progress=progress)
            with contextlib.closing(server):
                messages = server.messages()
        finally:
            if out is None:
                with contextlib.suppress(OSError):
                    folder.rmdir()
        if server.reply["status"] != 0:
            raised = error(server.reply["status"], messages)
            if isinstance(raised, Failure) and server.reply["written"]:
                raised.results = Results(folder, server.warnings)
            raise raised
        for message in messages if progress else []:
            print(message, file=sys.stderr)
        for warning in server.warnings:
            warnings.warn(warning, MomentsWarning, stacklevel=3)
        return Results(folder, server.warnings)
