"""An experiment that stays open for many solves, and can be sent to other processes."""

from __future__ import annotations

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
from ._launcher import Failure, MomentsWarning
from ._results import Tables, solved
from ._server import Server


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
        self._server = Server(call.arguments(), call.standard_input, folder, pickled.fingerprint if pickled else "")
        self._closing = weakref.finalize(self, self._server.close)
        _open[self._token] = self

    def solve(self, method: str, values: Mapping[str, object] | pandas.Series | None = None) -> Tables:
        """The tables of the method with this label, with some values changed by their dotted paths."""
        self._require_open()
        tables = solved(self._server.ask({"method": method, "set": self._call.overrides(values)}))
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
            self._server.folder,
            self._server.fingerprint,
        )
        return _unpickled, (pickled,)


# A pool of workers unpickles its function for every task, and each worker should start Java only once.
_open: weakref.WeakValueDictionary[str, Experiment] = weakref.WeakValueDictionary()
_latest: deque[Experiment] = deque(maxlen=8)


def _unpickled(pickled: Pickled) -> Experiment:
    known = _open.get(pickled.token)
    if known is not None:
        return known
    call = Call("serve")
    for name, content in pickled.tables.items():
        Path(call.scratch.name, name).write_bytes(content)
    old, new = (json.dumps(folder, ensure_ascii=False)[1:-1] for folder in (pickled.scratch, call.scratch.name))
    call.options = [option.replace(old, new) for option in pickled.options]
    call.operands = pickled.operands
    call.standard_input = pickled.standard_input.replace(old, new)
    _latest.append(Experiment(call, pickled.folder, pickled))
    return _latest[-1]
