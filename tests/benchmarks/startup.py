"""Time to a finished window, resident memory and idle CPU, beside Gcolor3 and an empty window.

usage: startup.py EMPTY_WINDOW
"""

import os
import shutil
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from Xlib import X, display

import bench

RUNS = 15
SETTLING_SECONDS = 0.8


@dataclass(frozen=True)
class Start:
    seconds: float
    resident: int
    peak: int


def read_row(connection: display.Display) -> bytes:
    """The middle of the screen, where it crosses the picker and the plots."""
    screen = connection.screen()
    row = screen.root.get_image(0, screen.height_in_pixels // 2, screen.width_in_pixels, 1,
                                X.ZPixmap, 0xFFFFFF).data
    return row.encode() if isinstance(row, str) else row  # python-xlib decodes valid UTF-8


def count_shades(row: bytes) -> tuple[int, int]:
    """In each half, beside the black of the screen."""
    middle = len(row) // 2
    return len(set(row[:middle]) - {0}), len(set(row[middle:]) - {0})


def wait_until_finished(connection: display.Display, began: float) -> float:
    """The time until both halves of the row show most of the detail that they end with."""
    seen = [(began, read_row(connection))]
    while len(seen) == 1 or time.perf_counter() < seen[1][0] + SETTLING_SECONDS:
        if time.perf_counter() > began + 20:
            raise TimeoutError("nothing was painted")
        time.sleep(0.002)
        if (row := read_row(connection)) != seen[-1][1]:
            seen.append((time.perf_counter(), row))
    final = count_shades(seen[-1][1])
    return next(when - began for when, row in seen
                if all(3 * now >= 2 * end for now, end in zip(count_shades(row), final)))


def status_field(pid: int, name: str, thread: str = "") -> int:
    lines = Path(f"/proc/{pid}/{thread}status").read_text().splitlines()
    return int(next(line for line in lines if line.startswith(name)).split()[1])


def count_wakeups(pid: int) -> int:
    return sum(status_field(pid, "voluntary_ctxt_switches", f"task/{task}/")
               for task in os.listdir(f"/proc/{pid}/task"))


def start(connection: display.Display, program: str) -> Start:
    began = time.perf_counter()
    with subprocess.Popen([program], stderr=subprocess.DEVNULL) as process:
        try:
            seconds = wait_until_finished(connection, began)
            resident = status_field(process.pid, "VmRSS") * 1024
            peak = status_field(process.pid, "VmHWM") * 1024
        finally:
            process.terminate()
    time.sleep(0.2)
    return Start(seconds, resident, peak)


def count_idle_wakeups(program: str) -> int:
    with subprocess.Popen([program]) as process:
        time.sleep(20)  # GLib's idle worker threads end after 15 seconds
        before = count_wakeups(process.pid)
        time.sleep(5)
        wakeups = count_wakeups(process.pid) - before
        process.terminate()
    return wakeups


def main() -> None:
    if not shutil.which("gcolor3"):
        bench.skip("gcolor3 is not installed")
    connection = display.Display()
    programs = {"hue-picker": os.environ["HP_APP"], "gcolor3": "gcolor3",
                "an empty window": sys.argv[1]}
    starts: dict[str, list[Start]] = {name: [] for name in programs}
    for _ in range(RUNS):
        for name, program in programs.items():
            starts[name].append(start(connection, program))

    seconds = {name: statistics.median(run.seconds for run in runs) for name, runs in starts.items()}
    memory = {name: statistics.median(run.resident for run in runs) for name, runs in starts.items()}
    for name in programs:
        peak = statistics.median(run.peak for run in starts[name])
        print(f"{name}: {seconds[name] * 1000:.0f} ms, {memory[name] / 1e6:.1f} MB; "
              f"{seconds[name] / seconds['gcolor3']:.2f} and "
              f"{memory[name] / memory['gcolor3']:.2f} times Gcolor3's; "
              f"{peak / 1e6:.1f} MB at its peak")
    targets = bench.Targets()
    targets.at_most("time, against Gcolor3", seconds["hue-picker"] / seconds["gcolor3"], 1.6)
    targets.at_most("memory, against Gcolor3", memory["hue-picker"] / memory["gcolor3"], 1.2)
    targets.at_most("wake-ups in five idle seconds", count_idle_wakeups(programs["hue-picker"]), 0)
    targets.finish()


if __name__ == "__main__":
    main()
