"""What the Wayland desktops share: a home, buses, and input. All of it ends with the namespaces."""

import os
import subprocess
import tempfile
import time
from abc import ABC, abstractmethod
from functools import cache
from pathlib import Path
from typing import Any

from driver import open_log, until
from gi.repository import Gio, GLib

WIDTH, HEIGHT = 1920, 1200
LEFT_BUTTON = 0x110
KEYS = {"Escape": 1, "p": 25, "ctrl": 29, "shift": 42, "c": 46}  # as Linux numbers them
SERVICES = ["org.freedesktop.portal.Desktop", "org.freedesktop.impl.portal.*", "ca.desrt.dconf",
            "org.a11y.Bus"]
BUS_CONFIG = """<busconfig>
  <type>{kind}</type>
  <listen>unix:path={folder}/socket</listen>
  <servicedir>{folder}</servicedir>
  <policy context="default">
    <allow send_destination="*" eavesdrop="true"/><allow eavesdrop="true"/><allow own="*"/>
  </policy>
</busconfig>"""


def start(*command: str, piped: bool = False, **env: str) -> subprocess.Popen[str]:
    """The desktop's own programs are not under test, so they may warn."""
    return subprocess.Popen(command, env={**os.environ, "G_DEBUG": "", **env}, text=True,
                            stdout=subprocess.PIPE if piped else 2)


def start_bus(kind: str, services: list[str]) -> None:
    folder = Path(tempfile.mkdtemp())
    for pattern in services:
        for service in Path("/usr/share/dbus-1/services").glob(f"{pattern}.service"):
            (folder / service.name).symlink_to(service)
    (folder / "bus.conf").write_text(BUS_CONFIG.format(kind=kind, folder=folder))
    os.environ[f"DBUS_{kind.upper()}_BUS_ADDRESS"] = f"unix:path={folder}/socket"
    start("dbus-daemon", f"--config-file={folder}/bus.conf")
    until((folder / "socket").exists, f"the {kind} bus")


@cache
def connect() -> Gio.DBusConnection:
    return Gio.bus_get_sync(Gio.BusType.SESSION)


def call(name: str, path: str, method: str, signature: str = "", *arguments: object) -> Any:
    interface, _, member = method.rpartition(".")
    return connect().call_sync(name, path, interface, member,
                               GLib.Variant(f"({signature})", arguments), None, 0, -1).unpack()


class Session(ABC):
    """Positions are in logical pixels."""

    name: str  # as in XDG_CURRENT_DESKTOP
    compositor: str  # its name on the bus
    pick_method: str  # by which the portal asks it for a colour

    def __init__(self) -> None:
        os.environ.update(HOME=tempfile.mkdtemp(), XDG_RUNTIME_DIR=tempfile.mkdtemp(),
                          XDG_CURRENT_DESKTOP=self.name, XDG_SESSION_TYPE="wayland",
                          WAYLAND_DISPLAY="wayland-0")
        start_bus("system", [])
        start_bus("session", SERVICES)
        self.socket = Path(os.environ["XDG_RUNTIME_DIR"], os.environ["WAYLAND_DISPLAY"])
        self.calls = open_log()
        self.n_picks = 0
        subprocess.Popen(["dbus-monitor", "--profile", f"member={self.pick_method}"],
                         stdout=self.calls)

    @abstractmethod
    def move(self, x: int, y: int) -> None: ...

    @abstractmethod
    def set_button(self, down: bool) -> None: ...

    @abstractmethod
    def set_key(self, code: int, down: bool) -> None: ...

    def settle(self) -> None:
        """For what the compositor gives no sign of. It takes longer if that is busy."""
        for _ in range(4):
            time.sleep(0.2)
            call(self.compositor, "/", "org.freedesktop.DBus.Introspectable.Introspect")

    def click(self, x: int, y: int) -> None:
        self.move(x, y)
        self.settle()
        self.set_button(True)
        self.set_button(False)

    def keys(self, chord: str) -> None:
        codes = [KEYS[name] for name in chord.split("+")]
        for code in codes:
            self.set_key(code, True)
        for code in reversed(codes):
            self.set_key(code, False)

    def count_picks(self) -> int:
        self.calls.seek(0)
        return sum("portal" not in line and line.endswith(f"\t{self.pick_method}\n")
                   for line in self.calls)

    def wait_for_picker(self) -> None:
        """For one that comes after the last that was waited for."""
        until(lambda: self.count_picks() > self.n_picks, "the desktop's picker")
        self.n_picks = self.count_picks()
        self.settle()
