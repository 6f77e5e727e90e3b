"""Skips a test whose tools are missing.

usage: needs.py WHAT     (stands in for a test that could not be built without it)
"""

import os
import shutil
import sys
import unittest
from collections.abc import Callable
from typing import Any, NoReturn

SKIP = 77


def find_missing(*names: str) -> str:
    """Which of these programs and absolute paths are absent, as a list to show."""
    return ", ".join(name for name in names
                     if not (os.path.exists(name) if os.path.isabs(name) else shutil.which(name)))


def needs(*names: str) -> Callable[[Any], Any]:
    """Decorates a test or a class of them."""
    missing = find_missing(*names)
    return unittest.skipIf(missing, f"needs {missing}")


def skip_program(missing: str) -> NoReturn:
    print(f"1..0 # SKIP needs {missing}")
    sys.exit(SKIP)


def require(*names: str) -> None:
    """Skips the whole program."""
    if missing := find_missing(*names):
        skip_program(missing)


if __name__ == "__main__":
    skip_program(sys.argv[1])
