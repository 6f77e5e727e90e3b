"""Timing for benchmarks. A result is a ratio to a peer or baseline of the same run."""

import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_bytes: int


def run_once(command: Sequence[str | Path], stdin: str | Path = os.devnull,
             stdout: str | Path = os.devnull, env: Mapping[str, str] | None = None) -> Cost:
    """Wall time and peak memory of a whole process, which must succeed.

    GNU time reads the memory: a child of this interpreter would inherit its high-water mark.
    """
    with open(stdin, "rb") as source, open(stdout, "wb") as sink:
        start = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", *command], stdin=source, stdout=sink,
                              stderr=subprocess.PIPE, env=env, text=True)
        seconds = time.perf_counter() - start
    if done.returncode != 0:
        sys.exit(f"{command} failed:\n{done.stderr}")
    return Cost(seconds, int(done.stderr.split()[-1]) * 1024)


def best_of(runs: int, command: Sequence[str | Path], stdin: str | Path = os.devnull,
            stdout: str | Path = os.devnull, env: Mapping[str, str] | None = None) -> Cost:
    """The quickest run, which other load on the machine disturbed least."""
    return min((run_once(command, stdin, stdout, env) for _ in range(runs)),
               key=lambda cost: cost.seconds)


def skip(reason: str) -> NoReturn:
    print(f"skipped: {reason}")
    sys.exit(77)


class Targets:
    """Prints each figure beside its target; the exit status tells whether all were met."""

    def __init__(self) -> None:
        self.missed = 0

    def at_least(self, what: str, value: float, target: float) -> None:
        self._report(what, value, f"at least {target:g}", value >= target)

    def at_most(self, what: str, value: float, target: float) -> None:
        self._report(what, value, f"at most {target:g}", value <= target)

    def _report(self, what: str, value: float, target: str, met: bool) -> None:
        print(f"{what}: {value:.2f} (target: {target}){'' if met else ' MISSED'}", flush=True)
        self.missed += not met

    def finish(self) -> NoReturn:
        sys.exit(1 if self.missed else 0)
