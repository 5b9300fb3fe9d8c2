"""Where clingo runs.

clingo keeps every symbol that it has ever made until its process ends, so a long run would grow without limit. The
first requests are solved in this process, and the rest in helper processes that are replaced as they fill. Run as a
script, this file is such a helper; it imports nothing of the package, so that it starts quickly.
"""

from __future__ import annotations

import atexit
import os
import pickle
import signal
import subprocess
import sys
import threading
from contextlib import suppress

import clingo

REQUESTS_PER_PROCESS = 2000


def solve(text: str) -> list[str]:
    """The shown atoms of the program's one model."""
    control = clingo.Control(["--warn=none"])
    control.add("base", [], text)
    control.ground([("base", [])])
    with control.solve(yield_=True) as handle:
        return [str(atom) for model in handle for atom in model.symbols(shown=True)]


class _Helper:
    def __init__(self) -> None:
        self.requests, self.parent = 0, os.getpid()
        self.process = subprocess.Popen(
            [sys.executable, "-P", __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )

    def solve(self, text: str) -> list[str]:
        assert self.process.stdin and self.process.stdout
        pickle.dump(text, self.process.stdin)
        self.process.stdin.flush()
        return list(pickle.load(self.process.stdout))

    def close(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:
            pass


class Runner:
    """Each thread that is solving has a helper to itself."""

    def __init__(self) -> None:
        self._requests = 0
        self.idle: list[_Helper] = []
        self._lock = threading.Lock()

    def solve(self, text: str, requests: int) -> list[str]:
        self._requests += requests
        if self._requests > REQUESTS_PER_PROCESS and sys.executable:
            # Where no helper can run, or one dies, the answer is still found here.
            with suppress(OSError, EOFError, pickle.UnpicklingError):
                return self._in_helper(text, requests)
        return solve(text)

    def _in_helper(self, text: str, requests: int) -> list[str]:
        helper = self._take() or _Helper()
        try:
            atoms = helper.solve(text)
        except BaseException:  # after Ctrl-C, its answer must not reach the next caller
            helper.close()
            raise
        helper.requests += requests
        if helper.requests > REQUESTS_PER_PROCESS:
            helper.close()
        else:
            with self._lock:
                self.idle.append(helper)
        return atoms

    def _take(self) -> _Helper | None:
        with self._lock:
            self.idle = [helper for helper in self.idle if helper.parent == os.getpid()]  # a fork shares none
            return self.idle.pop() if self.idle else None

    def close(self) -> None:
        while helper := self._take():
            helper.close()


RUNNER = Runner()
atexit.register(RUNNER.close)

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle
    with suppress(EOFError):
        while True:
            pickle.dump(solve(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
            sys.stdout.buffer.flush()
