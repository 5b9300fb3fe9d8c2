import gc
import os
from functools import cache

import pytest
from hypothesis import HealthCheck, settings

from zhja_logic import Analyzer
from zhja_logic.logic import engines
from zhja_logic.logic.loader import Sources
from zhja_logic.logic.program import Program
from zhja_logic.logic.reader import read_clauses
from zhja_logic.logic.syntax import Clause
from zhja_logic.pipeline.knowledge import Knowledge

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["LANGUAGE"] = "en"  # it outranks the other locale variables, here and in the commands that tests run
gc.set_threshold(50_000)  # as the command does: the knowledge base is many small objects that live long

ENGINES = [name for name in engines.NAMES if engines.is_installed(name) or os.environ.get("ZHJA_REQUIRE_ALL")]


def pytest_collection_modifyitems(items):
    """The files with the longest tests go first, so that the workers end together."""
    first = ("test_review", "test_cli", "test_docs", "test_embedding", "test_every_word", "test_engines")
    items.sort(key=lambda item: first.index(item.path.stem) if item.path.stem in first else len(first))


def need(present, what):
    if not present:
        (pytest.fail if os.environ.get("ZHJA_REQUIRE_ALL") else pytest.skip)(f"{what} is not installed")


@cache
def shared_analyzer(engine="auto"):
    return Analyzer(engine)


@cache
def shared_knowledge(engine="auto"):
    """What stands behind an analyzer, for tests of the rooms below the public API."""
    return Knowledge(Sources(), engine, None)


def program_of(text):
    items = read_clauses(text, "test.pl")
    return Program(
        Sources([i for i in items if isinstance(i, Clause)], [i for i in items if not isinstance(i, Clause)])
    )


@pytest.fixture
def analyzer():
    return shared_analyzer()


@pytest.fixture(params=engines.NAMES)
def engine(request):
    need(engines.is_installed(request.param), request.param)
    return request.param


@pytest.fixture
def folder(tmp_path):
    """Writes files into a user's knowledge-base folder: folder(rules="...") makes rules.pl."""
    root = tmp_path / "kb"
    root.mkdir()

    def write(rules=None, **files):
        for name, text in ({"rules.pl": rules} if rules else {}).items() | files.items():
            (root / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return root

    return write
