"""The closed loop on more pairs, which had no part in choosing the method, and with two errors at once."""

from collections.abc import Iterator

from benchmarks.bench_loop import closed_loop
from benchmarks.timing import Measurement


def measure() -> Iterator[Measurement]:
    for drawn in (True, False):
        yield from closed_loop(range(5000, 6000), drawn)
    yield from closed_loop(range(6000, 6200), drawn=True, two_errors=True)
