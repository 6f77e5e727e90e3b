"""Runs a test program for Meson, and has it reported as skipped if any of its cases was.

GLib and unittest exit with 0 after a skip, and under TAP Meson passes a program unless every case
is skipped. This prints "SKIPPED: CASE: REASON" for each and exits with 77. A failure stays one.

usage: report_skips.py COMMAND…
"""

import io
import os
import re
import signal
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import IO, BinaryIO

from needs import SKIP

# Those of Python's modules that come in packages of their own.
MISSING_MODULE = re.compile(r"^ModuleNotFoundError: No module named '(PIL|gi|Xlib)'\n\Z", re.M)


def make_verbose(command: list[str]) -> Iterator[str]:
    """Only then does unittest name the cases that it skips."""
    for word in command:
        yield word
        if re.fullmatch(r"test_\w+\.py", os.path.basename(word)):
            yield "--verbose"


def relay(source: IO[bytes] | None, sink: BinaryIO) -> str:
    """Passes output on as it comes, so that a test that is killed loses none, and returns it."""
    assert isinstance(source, io.BufferedReader)
    seen = bytearray()
    while data := source.read1():
        seen += data
        sink.write(data)
        sink.flush()
    return seen.decode(errors="replace")


def find_glib_skips(output: str) -> list[str]:
    cases = re.findall(r"^(?:not )?ok \d+ (\S+) # (?:SKIP|TODO) *(.*)", output, re.M)
    whole = re.findall(r"^1\.\.0\b(?: # SKIP *(.*))?", output, re.M)
    return ([f"{case}: {reason}" for case, reason in cases]
            + [f"all: {reason or 'it has no cases'}" for reason in whole])


def find_unittest_skips(errors: str) -> list[str]:
    skips = []
    case = ""
    for line in errors.splitlines():
        if named := re.match(r" *\w+ \(__main__\.([\w.]+)\)", line):
            case = named[1]
        if skipped := re.search(r"(?:^|\.\.\. )skipped ['\"](.*)['\"]$", line):
            skips.append(f"{case}: {skipped[1]}")
    if not skips and (summary := re.search(r"^OK \(skipped=\d+.*|^Ran 0 tests", errors, re.M)):
        skips.append(f"some: {summary[0]}")
    return skips


def main() -> int:
    # At a timeout Meson signals the whole group, and then waits only for this process.
    signal.signal(signal.SIGTERM, lambda *_: None)
    with (subprocess.Popen(list(make_verbose(sys.argv[1:])), stdout=subprocess.PIPE,
                           stderr=subprocess.PIPE) as test, ThreadPoolExecutor() as pool):
        output, errors = pool.map(relay, [test.stdout, test.stderr],
                                  [sys.stdout.buffer, sys.stderr.buffer])

    if test.returncode < 0:
        print(f"killed by signal {-test.returncode}: {signal.strsignal(-test.returncode)}",
              file=sys.stderr)
        return 128 - test.returncode
    if test.returncode in (0, SKIP):
        skips = find_glib_skips(output) + find_unittest_skips(errors)
    elif errors.startswith("Traceback") and (module := MISSING_MODULE.search(errors)):
        skips = [f"all: needs the Python module {module[1]}"]
    else:
        skips = []
    for skip in skips:
        print(f"SKIPPED: {skip}")
    return SKIP if skips else test.returncode


if __name__ == "__main__":
    sys.exit(main())
