"""Runs a stream of inputs in batches, in order, in this process or in several."""

from __future__ import annotations

import gc
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import TYPE_CHECKING, TypeVar

from ..errors import InputError, ZhjaError
from ..logic.table import collector_paused

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")
_LARGEST = 64


def _batches(items: Iterable[Item]) -> Iterator[list[Item]]:
    """Small at first, so that the first result comes at once."""
    stream, size = iter(items), 1
    while batch := list(islice(stream, size)):
        yield batch
        size = min(size * 4, _LARGEST)


def each(step: Callable[[Item], Outcome], items: Iterable[Item | InputError]) -> list[Outcome | InputError]:
    """One step on every input that is still good. An input that fails goes on as its error."""
    outcomes: list[Outcome | InputError] = []
    for item in items:
        try:
            outcomes.append(item if isinstance(item, InputError) else step(item))
        except InputError as error:
            outcomes.append(error)
    return outcomes


def together(
    work: Callable[[list[Item]], Iterable[Outcome]], items: Sequence[Item | InputError]
) -> list[Outcome | InputError]:
    """One call for all the inputs that are still good."""
    outcomes = iter(work([item for item in items if not isinstance(item, InputError)]))
    return [item if isinstance(item, InputError) else next(outcomes) for item in items]


def one(work: Callable[[list[Item]], Sequence[Outcome | InputError]], item: Item) -> Outcome:
    """A batch of one, whose error is raised."""
    (outcome,) = work([item])
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def run(work: Callable[[list[Item]], list[Outcome]], items: Iterable[Item], jobs: int) -> Iterator[Outcome]:
    if not isinstance(jobs, int) or jobs < 1:
        raise InputError(f"jobs must be 1 or more, not {jobs!r}")
    if isinstance(items, str):
        raise InputError("give a list or a stream of inputs, not one string")
    if jobs == 1:
        return (outcome for batch in _batches(items) for outcome in _do(work, batch))
    return _in_processes(work, items, jobs)


def side_by_side(tasks: Sequence[Callable[[], Outcome]]) -> list[Outcome]:
    """The first task runs in this process, and each other in one of its own."""
    if len(tasks) < 2:
        return [task() for task in tasks]
    with _workers(len(tasks) - 1, long_tasks=True) as pool:
        others = [pool.submit(task) for task in tasks[1:]]
        return [tasks[0](), *(other.result() for other in others)]


@contextmanager
def in_background(task: Callable[[], Outcome], jobs: int) -> Iterator[Future[Outcome]]:
    """In a process of its own or, where there is to be only one, in a thread."""
    from concurrent.futures import ThreadPoolExecutor

    with _workers(1, long_tasks=True) if jobs > 1 else ThreadPoolExecutor(1) as pool:
        yield pool.submit(task)


def _do(work: Callable[[list[Item]], list[Outcome]], batch: list[Item]) -> list[Outcome]:
    with collector_paused():
        return work(batch)


def _start_worker(long_tasks: bool) -> None:
    """Ctrl-C is for the parent to handle, which then waits for the tasks under way. So a long one ends at once."""
    signal.signal(signal.SIGINT, signal.SIG_DFL if long_tasks else signal.SIG_IGN)
    gc.set_threshold(50_000)


@contextmanager
def _workers(jobs: int, *, long_tasks: bool = False) -> Iterator[Executor]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker, (long_tasks,))
    try:
        yield pool
    except BrokenExecutor:
        raise ZhjaError.of("error-worker-died") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _in_processes(work: Callable[[list[Item]], list[Outcome]], items: Iterable[Item], jobs: int) -> Iterator[Outcome]:
    """Only a few batches are ever under way, so memory stays flat."""
    running: deque[Future[list[Outcome]]] = deque()
    with _workers(jobs) as pool:
        for batch in _batches(items):
            running.append(pool.submit(_do, work, batch))
            if len(running) > 2 * jobs:
                yield from running.popleft().result()
        while running:
            yield from running.popleft().result()
