"""The one way to the program: a process of `moments serve`, which speaks JSON."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Mapping, Sequence
from typing import Any

from ._errors import Failure, error


def find_launcher() -> str:
    name = os.environ.get("MOMENTS") or "moments"
    launcher = shutil.which(os.path.expanduser(name))
    if launcher is None:
        raise Failure(f"there is no program {name}. Put the archive's bin on the PATH, or set MOMENTS to its launcher")
    return os.path.abspath(launcher)


class Server:
    """Carries out one command. Its `reply`, `notes` and `warnings` say how that went."""

    def __init__(
        self, launcher: str, arguments: Sequence[str], manifest: str, folder: str | None = None, progress: bool = False
    ) -> None:
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self._progress = progress
        self._owner = os.getpid()
        self._turn = threading.Lock()
        self._requests = 0
        self._log = tempfile.TemporaryFile()
        # In a session of its own it doesn't get the terminal's Ctrl-C, which should stop only a solve.
        self._process = subprocess.Popen(
            [launcher, "serve"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            cwd=folder,
            start_new_session=True,
        )
        try:
            self.reply = self._exchange({"arguments": list(arguments), "manifest": manifest})
        except BaseException:
            self.close()
            raise

    def is_running(self) -> bool:
        """One that belongs to the parent of a fork doesn't count."""
        return self._owner == os.getpid() and self._process.poll() is None

    def ask(self, request: Mapping[str, object]) -> Mapping[str, Any]:
        with self._turn:
            self._requests += 1
            try:
                reply = self._exchange(request)
            except BaseException:
                # An empty line stops the solve.
                self._send("")
                raise
        if reply["status"] != 0:
            raise error(reply["status"], [reply["message"]])
        return reply

    def _send(self, line: str) -> None:
        # If the process has ended, reading its reply says why.
        with contextlib.suppress(OSError, ValueError):
            if self._process.stdin:
                self._process.stdin.write(line.encode("utf-8") + b"\n")
                self._process.stdin.flush()

    def _exchange(self, request: Mapping[str, object]) -> Mapping[str, Any]:
        """Passes over the replies to requests that were interrupted, of which only the end may be left."""
        self._send(json.dumps({"id": self._requests, **request}))
        for line in self._process.stdout or ():
            if line.startswith(b'{"id":%d,' % self._requests) and line.endswith(b"\n"):
                return dict(json.loads(line))
            if self._requests == 0 and line.startswith(b"{"):
                self._hear(json.loads(line))
        raise Failure("\n".join([f"moments ended with status {self._process.wait()}", *self.messages()]))

    def _hear(self, said: Mapping[str, str]) -> None:
        if "progress" in said and self._progress:
            print(said["progress"], file=sys.stderr, flush=True)
        self.notes += [said["note"]] if "note" in said else []
        self.warnings += [said["warning"]] if "warning" in said else []

    def messages(self) -> list[str]:
        """What Java or a plugin has printed, and then the notes."""
        self._log.seek(0)
        return [*self._log.read().decode("utf-8", "replace").splitlines(), *self.notes]

    def close(self) -> None:
        if self._owner == os.getpid() and not self._log.closed:
            with self._log, contextlib.suppress(OSError), self._process:
                self._process.terminate()
