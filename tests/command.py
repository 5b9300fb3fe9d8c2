"""Two ways to run `zhja`. Each returns its status, output and errors."""

import gc
import io
import os
import subprocess
import sys
from unittest.mock import patch

import pytest

from zhja_repl.cli import main


def zhja(*args, stdin=b"", env=None):
    """Runs the command's `main` in this process, where the rules, the tagger and the engines are loaded already."""
    source, output, errors = (io.TextIOWrapper(io.BytesIO(data), "utf-8") for data in (_encoded(stdin), b"", b""))
    with (
        patch.multiple(sys, argv=["zhja", *map(str, args)], stdin=source, stdout=output, stderr=errors),
        patch.dict(os.environ, env or {}),
        pytest.raises(SystemExit) as end,
    ):
        try:
            main()
        finally:
            gc.unfreeze()  # `main` takes it that the process is about to end
    errors.flush()
    return _outcome(int(end.value.code or 0), output.buffer.getvalue(), errors.buffer.getvalue())


def zhja_process(*args, stdin=b"", env=None):
    """Takes seconds to start, so it is for tests of real pipes, workers and exit."""
    done = subprocess.run(
        [sys.executable, "-m", "zhja_repl", *map(str, args)],
        capture_output=True,
        check=False,
        input=_encoded(stdin),
        env=os.environ | (env or {}),
    )
    return _outcome(done.returncode, done.stdout, done.stderr)


def _encoded(stdin):
    return stdin if isinstance(stdin, bytes) else stdin.encode()


def _outcome(status, output, errors):
    assert b"Traceback" not in errors, errors.decode()
    return status, output.decode(), errors.decode()
