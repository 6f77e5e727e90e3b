"""Sums up the last test run of each build folder, and fails if a test failed or was skipped.

usage: results.py [--failed STEP]… BUILD_DIR…
"""

import argparse
import json
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path


def find_causes(output: str) -> list[str]:
    """The first lines that tell why a test failed, as a CI service may keep only a log's end."""
    lines = re.findall(r"^.*(?:ERROR|CRITICAL|WARNING|Error\b|^FAIL:|runtime error).*", output, re.M)
    return [line[:300] for line in lines[:3]]


@dataclass
class Results:
    passed: int = 0
    failures: list[str] = field(default_factory=list)

    def add_test(self, name: str, result: str, output: str) -> None:
        if result in ("OK", "EXPECTEDFAIL"):
            self.passed += 1
        elif result == "SKIP":
            skips = re.findall(r"^SKIPPED: (.*)", output, re.M) or ["no reason was given"]
            self.failures.append("\n    ".join([f"{name} was skipped", *skips]))
        else:
            self.failures.append("\n    ".join([f"{name}: {result}", *find_causes(output)]))

    def add_build(self, build: Path) -> None:
        tests = [json.loads(line) for log in build.glob("meson-logs/testlog*.json")
                 for line in log.read_text("utf-8").splitlines()]
        if not tests:
            self.failures.append(f"{build}: no test ran")
        for test in tests:
            self.add_test(f"{build}: {test['name'].split(' / ')[-1]}", test["result"],
                          f"{test['stdout'] or ''}\n{test.get('stderr') or ''}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--failed", action="append", default=[], metavar="STEP",
                        help="a failure that is in no test log")
    parser.add_argument("builds", nargs="+", type=Path, metavar="BUILD_DIR")
    options = parser.parse_args()

    results = Results(failures=options.failed)
    for build in options.builds:
        results.add_build(build)
    if results.failures:
        print("Failed:", *results.failures, sep="\n  ")
    print(f"{results.passed} passed, {len(results.failures)} failed")
    return 1 if results.failures else 0


if __name__ == "__main__":
    sys.exit(main())
