"""Prints the line of a check, as parts.sh reads it."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def check(what: str) -> Iterator[None]:
    """A failure ends only this check. Its details go to the log."""
    try:
        yield
    except Exception as error:
        traceback.print_exc()
        print(f"FAIL  {what}: {' '.join(str(error).split())[:300]}", flush=True)
    else:
        print(f"ok    {what}", flush=True)


def same(got: object, wanted: object) -> None:
    if got != wanted:
        raise AssertionError(f"got {got!r}, not {wanted!r}")
