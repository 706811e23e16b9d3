"""Runs the program, shows its progress, and turns its exit status into results or an error."""

from __future__ import annotations

import contextlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path

from ._results import Results

_PROGRESS = re.compile(r"computing \d+ unit|\d+ % done|moments: building")
_WARNING = "warning: "


class BadInput(ValueError):
    """The program refused its input, and computed nothing."""


class Failure(RuntimeError):
    """A plugin or the machine failed. `results` holds whatever else was computed, or None."""

    results: Results | None = None


class MomentsWarning(UserWarning):
    """One of the program's warnings."""


def launch(
    arguments: Sequence[str], standard_input: str, out: str | os.PathLike[str] | None, progress: bool
) -> Results:
    folder = Path(out) if out is not None else Path(tempfile.mkdtemp(prefix="moments-"))
    try:
        status, printed, messages = _call([arguments[0], f"--out={folder}", *arguments[1:]], standard_input, progress)
    finally:
        if out is None:
            with contextlib.suppress(OSError):
                folder.rmdir()
    if status == 2:
        raise BadInput("\n".join(messages))
    noted = [line.removeprefix(_WARNING) for line in messages if line.startswith(_WARNING)]
    if status != 0:
        failure = Failure("\n".join(messages) or f"moments ended with status {status}")
        # Only a run that got as far as its report has replaced the folder's tables.
        failure.results = Results(folder, noted) if "\nReport: " in printed else None
        raise failure
    for line in messages:
        if line.startswith(_WARNING):
            warnings.warn(line.removeprefix(_WARNING), MomentsWarning, stacklevel=4)
        elif progress:
            print(line, file=sys.stderr)
    return Results(folder, noted)


def find_launcher() -> str:
    name = os.environ.get("MOMENTS") or "moments"
    launcher = shutil.which(os.path.expanduser(name))
    if launcher is None:
        raise Failure(f"there is no program {name}. Put the archive's bin on the PATH, or set MOMENTS to its launcher")
    return os.path.abspath(launcher)


def _call(arguments: Sequence[str], standard_input: str, progress: bool) -> tuple[int, str, list[str]]:
    launcher = find_launcher()
    messages = []
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as printed:
        given.write(standard_input.encode("utf-8"))
        given.seek(0)
        with subprocess.Popen(
            [launcher, *arguments],
            stdin=given,
            stdout=printed,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                for line in process.stderr or ():
                    if not _PROGRESS.match(line):
                        messages.append(line.rstrip("\n"))
                    elif progress:
                        print(line, end="", file=sys.stderr, flush=True)
            except BaseException:
                # A notebook's interrupt reaches only Python.
                process.terminate()
                process.wait()
                raise
        printed.seek(0)
        return process.returncode, printed.read().decode("utf-8", "replace"), messages
