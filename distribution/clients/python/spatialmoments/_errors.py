"""What the package raises."""

from __future__ import annotations

from collections.abc import Iterable

from ._results import Results


class BadInput(ValueError):
    """The program refused its input, and computed nothing."""


class Failure(RuntimeError):
    """A plugin or the machine failed. `results` holds whatever else was computed, or None."""

    results: Results | None = None


class MomentsWarning(UserWarning):
    """One of the program's warnings."""


def error(status: int, lines: Iterable[str]) -> Exception:
    """The error for an exit status other than 0."""
    return (BadInput if status == 2 else Failure)("\n".join(lines))
