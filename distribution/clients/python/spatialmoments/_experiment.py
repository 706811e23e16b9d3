"""An experiment that stays open for many solves, and can be sent to other processes."""

from __future__ import annotations

import contextlib
import json
import uuid
import warnings
import weakref
from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas

from ._call import Call
from ._errors import Failure, MomentsWarning, error
from ._results import Tables, solved
from ._server import Server, find_launcher


@dataclass(frozen=True)
class Pickled:
    """All that opens an experiment again. `scratch` is the folder in which its texts name its `tables`."""

    token: str
    options: list[str]
    operands: list[str]
    standard_input: str
    scratch: str
    tables: dict[str, bytes]
    folder: str
    fingerprint: str


class Experiment:
    """An open experiment. Its process ends with `close`, a `with` block, this object, or Python itself."""

    def __init__(self, call: Call, folder: str, pickled: Pickled | None = None) -> None:
        self._call = call
        self._token = pickled.token if pickled else uuid.uuid4().hex
        self._tables = {path.name: path.read_bytes() for path in Path(call.scratch.name).iterdir()}
        self._launcher = find_launcher()
        self._folder = folder
        # One that was unpickled starts its process when it is first asked.
        self._servers: list[Server] = []
        self._closing = weakref.finalize(self, _close, self._servers)
        self._fingerprint = pickled.fingerprint if pickled else self._start()
        for warning in [] if pickled else self._servers[-1].warnings:
            warnings.warn(warning, MomentsWarning, stacklevel=3)
        _open[self._token] = self

    def _start(self) -> str:
        server = Server(self._launcher, self._call.arguments(), self._call.standard_input, self._folder)
        self._servers.append(server)
        if server.reply["status"] != 0:
            with contextlib.closing(server):
                raise error(server.reply["status"], server.messages())
        return str(server.reply["fingerprint"])

    def solve(self, method: str, values: Mapping[str, object] | pandas.Series | None = None) -> Tables:
        """The tables of the method with this label, with some values changed by their dotted paths."""
        self._require_open()
        if not (self._servers and self._servers[-1].is_running()) and self._start() != self._fingerprint:
            _close(self._servers)
            raise Failure("the manifest, its files or its plugins have changed since it was loaded. Load it again")
        tables = solved(self._servers[-1].ask({"method": method, "set": self._call.overrides(values)}))
        for warning in tables.warnings:
            warnings.warn(warning, MomentsWarning, stacklevel=2)
        return tables

    def _require_open(self) -> None:
        if not self._closing.alive:
            raise Failure("the experiment is closed. Load it again")

    def close(self) -> None:
        _open.pop(self._token, None)
        self._closing()
        self._call.scratch.cleanup()

    def __enter__(self) -> Experiment:
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Callable[[Pickled], Experiment], tuple[Pickled]]:
        self._require_open()
        call = self._call
        pickled = Pickled(
            self._token,
            call.options,
            call.operands,
            call.standard_input,
            call.scratch.name,
            self._tables,
            self._folder,
            self._fingerprint,
        )
        return _unpickled, (pickled,)


def _close(servers: list[Server]) -> None:
    for server in servers:
        server.close()


# A pool of workers unpickles its function for every task, and each worker should start Java only once.
_open: weakref.WeakValueDictionary[str, Experiment] = weakref.WeakValueDictionary()
_latest: deque[Experiment] = deque(maxlen=8)


def _unpickled(pickled: Pickled) -> Experiment:
    known = _open.get(pickled.token)
    if known is not None:
        return known
    call = Call("load")
    for name, content in pickled.tables.items():
        Path(call.scratch.name, name).write_bytes(content)
    old, new = (json.dumps(folder, ensure_ascii=False)[1:-1] for folder in (pickled.scratch, call.scratch.name))
    call.options = [option.replace(old, new) for option in pickled.options]
    call.operands = pickled.operands
    call.standard_input = pickled.standard_input.replace(old, new)
    _latest.append(Experiment(call, pickled.folder, pickled))
    return _latest[-1]
