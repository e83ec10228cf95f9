"""A large network is tens of thousands of small objects, and none of them is in a cycle."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_SEARCHES = 50_000


@contextmanager
def collecting_seldom() -> Iterator[None]:
    """Python would search them for cycles again and again as they are made, for 7% of the time."""
    usual = gc.get_threshold()[0]
    if 0 < usual < _OBJECTS_BETWEEN_SEARCHES:
        gc.set_threshold(_OBJECTS_BETWEEN_SEARCHES)
        try:
            yield
        finally:
            gc.set_threshold(usual)
    else:
        yield
