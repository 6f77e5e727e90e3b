"""Time to a painted window, resident memory and idle CPU, beside Gcolor3."""

import os
import shutil
import statistics
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from Xlib import X, display

import bench

RUNS = 15


@dataclass(frozen=True)
class Start:
    seconds: float
    seconds_to_right_half: float
    resident: int


def wait_for_paint(connection: display.Display, left: int = 0) -> None:
    """Until a row across the black screen shows something, as a user would see it."""
    screen = connection.screen()
    deadline = time.monotonic() + 20
    while time.monotonic() < deadline:
        row = screen.root.get_image(left, screen.height_in_pixels // 2,
                                    screen.width_in_pixels - left, 1, X.ZPixmap, 0xFFFFFF).data
        if len(set(row)) > 12:
            return
        time.sleep(0.002)
    raise TimeoutError("nothing was painted")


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
            wait_for_paint(connection)
            seconds = time.perf_counter() - began
            if program != "gcolor3":  # whose right half is nearly plain
                wait_for_paint(connection, connection.screen().width_in_pixels // 2)
            to_right_half = time.perf_counter() - began
            time.sleep(0.5)
            resident = status_field(process.pid, "VmRSS") * 1024
        finally:
            process.terminate()
    time.sleep(0.2)
    return Start(seconds, to_right_half, resident)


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
    programs = {"hue-picker": os.environ["HP_APP"], "gcolor3": "gcolor3"}
    starts: dict[str, list[Start]] = {name: [] for name in programs}
    for _ in range(RUNS):
        for name, program in programs.items():
            starts[name].append(start(connection, program))

    seconds = {name: statistics.median(run.seconds for run in runs) for name, runs in starts.items()}
    memory = {name: statistics.median(run.resident for run in runs) for name, runs in starts.items()}
    for name in programs:
        print(f"{name}: {seconds[name] * 1000:.0f} ms, {memory[name] / 1e6:.1f} MB")
    with_plots = statistics.median(run.seconds_to_right_half for run in starts["hue-picker"])
    print(f"hue-picker with its plots drawn too: {with_plots * 1000:.0f} ms, "
          f"{with_plots / seconds['gcolor3']:.2f}× Gcolor3's time")
    targets = bench.Targets()
    targets.at_most("time, against Gcolor3", seconds["hue-picker"] / seconds["gcolor3"], 1.5)
    targets.at_most("memory, against Gcolor3", memory["hue-picker"] / memory["gcolor3"], 1.5)
    targets.at_most("wake-ups in five idle seconds", count_idle_wakeups(programs["hue-picker"]), 0)
    targets.finish()


if __name__ == "__main__":
    main()
