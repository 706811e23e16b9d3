"""One process of the program that stays open for many solves."""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Mapping, Sequence
from typing import Any

from ._launcher import BadInput, Failure, MomentsWarning, find_launcher


class Server:
    """Talks to `moments serve`, and starts it again if it has ended or belongs to the parent of a fork."""

    def __init__(self, arguments: Sequence[str], manifest: str, folder: str, fingerprint: str) -> None:
        """With the fingerprint of an earlier start, it waits until it is asked."""
        self._command = [find_launcher(), *arguments]
        self._manifest = manifest
        self._owner = 0
        self.folder = folder
        self.fingerprint = fingerprint or self._start()
        for line in [] if fingerprint else self._messages():
            if line.startswith("warning: "):
                warnings.warn(line.removeprefix("warning: "), MomentsWarning, stacklevel=4)

    def _start(self) -> str:
        self._owner = os.getpid()
        self._turn = threading.Lock()
        self._requests = 0
        self._log = tempfile.TemporaryFile()
        # In a session of its own it doesn't get the terminal's Ctrl-C, which should stop only a solve.
        self._process = subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            cwd=self.folder,
            start_new_session=True,
        )
        try:
            return str(self._exchange(self._manifest)["fingerprint"])
        except BaseException:
            self.close()
            raise

    def ask(self, request: Mapping[str, object]) -> Mapping[str, Any]:
        if (self._owner != os.getpid() or self._process.poll() is not None) and self._start() != self.fingerprint:
            self.close()
            raise Failure("the manifest, its files or its plugins have changed since it was loaded. Load it again")
        with self._turn:
            self._requests += 1
            try:
                reply = self._exchange(json.dumps({"id": self._requests, **request}))
            except BaseException:
                # An empty line stops the solve.
                self._send("\n")
                raise
        if reply["status"] != 0:
            raise (BadInput if reply["status"] == 2 else Failure)(reply["message"])
        return reply

    def _send(self, line: str) -> None:
        # If the process has ended, reading its reply says why.
        with contextlib.suppress(OSError, ValueError):
            if line and self._process.stdin:
                self._process.stdin.write(line.encode("utf-8") + b"\n")
                self._process.stdin.flush()

    def _exchange(self, line: str) -> Mapping[str, Any]:
        """Passes over the replies to requests that were interrupted."""
        self._send(line)
        for reply in self._process.stdout or ():
            if reply.startswith(b'{"id":%d,' % self._requests) and reply.endswith(b"\n"):
                return dict(json.loads(reply))
        status = self._process.wait()
        messages = "\n".join(self._messages())
        raise BadInput(messages) if status == 2 else Failure(f"moments ended with status {status}\n{messages}".strip())

    def _messages(self) -> list[str]:
        self._log.seek(0)
        lines = self._log.read().decode("utf-8", "replace").splitlines()
        return [line for line in lines if not line.startswith("moments: building")]

    def close(self) -> None:
        if self._owner == os.getpid() and not self._log.closed:
            with self._log, contextlib.suppress(OSError), self._process:
                self._process.terminate()
