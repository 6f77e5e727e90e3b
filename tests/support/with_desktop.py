"""Runs a command on a desktop of its own: Xvfb, a window manager, a session bus and a home.

usage: with_desktop.py [--size WIDTHxHEIGHT] [--no-accessibility] COMMAND…
"""

import argparse
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from needs import require

# No service folders, so nothing that is installed on the machine, such as a portal, starts.
BUS_CONFIG = """<busconfig>
  <type>session</type>
  <listen>unix:dir={folder}</listen>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>"""

BUS_LAUNCHERS = ["/usr/libexec/at-spi-bus-launcher", "/usr/lib/at-spi-bus-launcher",
                 "/usr/lib/at-spi2-core/at-spi-bus-launcher"]


def stop(process: subprocess.Popen[str]) -> None:
    """Ends a process that was started in a session of its own, and its children. Openbox now and
    then sleeps through the first signal."""
    for way, patience in [(signal.SIGTERM, 5), (signal.SIGKILL, None)]:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, way)
        with suppress(subprocess.TimeoutExpired):
            process.communicate(timeout=patience)
            return


def start(stack: ExitStack, *command: str) -> subprocess.Popen[str]:
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                               text=True, start_new_session=True)
    stack.callback(stop, process)
    return process


def first_line(process: subprocess.Popen[str]) -> str:
    line = process.stdout.readline().strip() if process.stdout else ""
    return line or sys.exit(f"{process.args!r} did not start")


def wait_for(what: str, ready: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 30
    while not ready():
        if time.monotonic() > deadline:
            sys.exit(f"{what} did not start")
        time.sleep(0.02)


def succeeds(*command: str) -> bool:
    return subprocess.run(command, capture_output=True).returncode == 0


def set_up_environment(home: str) -> None:
    for name in ["WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS", "GSK_RENDERER", "GDK_SCALE", "GTK_THEME",
                 "XDG_CURRENT_DESKTOP", "GTK_MODULES", "XAUTHORITY"]:
        os.environ.pop(name, None)
    for kind in ["CONFIG", "DATA", "STATE", "CACHE"]:
        os.environ[f"XDG_{kind}_HOME"] = f"{home}/{kind.lower()}"
    os.environ.update(HOME=home, XDG_RUNTIME_DIR=home, XDG_SESSION_TYPE="x11", GDK_BACKEND="x11",
                      GIO_USE_VFS="local", GIO_USE_VOLUME_MONITOR="unix", GTK_IM_MODULE="simple",
                      ADW_DISABLE_PORTAL="1")
    os.environ.setdefault("GSETTINGS_BACKEND", "memory")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", default="1366x768")
    parser.add_argument("--no-accessibility", action="store_true")
    parser.add_argument("command", nargs=argparse.REMAINDER)
    options = parser.parse_args()

    launcher = next(filter(os.path.exists, BUS_LAUNCHERS), BUS_LAUNCHERS[0])
    require("Xvfb", "dbus-daemon", "gdbus", "openbox", "xdotool", "xclip", launcher)

    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    with ExitStack() as stack:
        home = stack.enter_context(tempfile.TemporaryDirectory(prefix="hue-picker-desktop-",
                                                               ignore_cleanup_errors=True))
        # The desktop's own programs are not under test.
        debug = os.environ.pop("G_DEBUG", "")
        set_up_environment(home)
        os.environ["DISPLAY"] = ":" + first_line(start(
            stack, "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0",
            f"{options.size}x24"))
        Path(home, "bus.conf").write_text(BUS_CONFIG.format(folder=home))
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = first_line(start(
            stack, "dbus-daemon", f"--config-file={home}/bus.conf", "--print-address"))
        start(stack, "openbox", "--sm-disable")
        wait_for("openbox", lambda: succeeds("xdotool", "get_num_desktops"))

        if options.no_accessibility:
            os.environ.update(GTK_A11Y="test", NO_AT_BRIDGE="1")
        else:
            os.environ.pop("GTK_A11Y", None)
            start(stack, launcher, "--launch-immediately")
            wait_for("the accessibility bus",
                     lambda: succeeds("gdbus", "wait", "--session", "--timeout=5", "org.a11y.Bus"))
        status = subprocess.run(options.command, env={**os.environ, "G_DEBUG": debug}).returncode
    return status


if __name__ == "__main__":
    sys.exit(main())
