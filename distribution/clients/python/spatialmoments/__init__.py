"""Runs Spatial Moments, and reads its tables with pandas.

The launcher is the one that the environment variable MOMENTS names, or else `moments` on the PATH.
"""

from ._commands import audit, compare, estimate, run
from ._launcher import BadInput, Failure, MomentsWarning
from ._results import Results, read

__all__ = ["BadInput", "Failure", "MomentsWarning", "Results", "audit", "compare", "estimate", "read", "run"]
