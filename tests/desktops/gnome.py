"""GNOME Shell on a virtual monitor, with input through Mutter's remote desktop."""

import subprocess

from driver import until
from gi.repository import GLib
from session import HEIGHT, LEFT_BUTTON, WIDTH, Session, call, start

REMOTE = "org.gnome.Mutter.RemoteDesktop"
DISPLAYS = "org.gnome.Mutter.DisplayConfig"
UNTIL_LOGOUT = 1
SETTINGS = [
    ("org.gnome.desktop.interface", "enable-animations", "false"),
    ("org.gnome.desktop.interface", "enable-hot-corners", "false"),
    ("org.gnome.desktop.session", "idle-delay", "0"),
    ("org.gnome.shell", "welcome-dialog-last-shown-version", "'999'"),
    ("org.gnome.mutter", "experimental-features", "['scale-monitor-framebuffer']"),
]


def set_scale(scale: float) -> None:
    path = "/" + DISPLAYS.replace(".", "/")
    serial, [((connector, *_), [(mode, *_), *_], _)], *_ = call(DISPLAYS, path,
                                                                f"{DISPLAYS}.GetCurrentState")
    call(DISPLAYS, path, f"{DISPLAYS}.ApplyMonitorsConfig", "uua(iiduba(ssa{sv}))a{sv}", serial,
         UNTIL_LOGOUT, [(0, 0, scale, 0, True, [(connector, mode, {})])], {})


class Gnome(Session):
    name = "GNOME"
    compositor = "org.gnome.Shell"
    pick_method = "PickColor"

    def __init__(self, scale: float) -> None:
        super().__init__()
        start("python3", "-m", "dbusmock", "--system", "--template", "logind")
        subprocess.run(["gdbus", "wait", "--system", "org.freedesktop.login1"], check=True)
        for setting in SETTINGS:
            subprocess.run(["gsettings", "set", *setting], check=True)
        start("gnome-shell", "--wayland", "--headless", "--virtual-monitor", f"{WIDTH}x{HEIGHT}")
        until(lambda: self.ask_overview("Get", "")[0], "the overview, in which GNOME starts")
        set_scale(scale)

        [self.remote] = call(REMOTE, "/" + REMOTE.replace(".", "/"), f"{REMOTE}.CreateSession")
        self.send("Start")
        # Mutter makes a device at its first use.
        self.move(100, 100)
        self.keys("shift")
        self.settle()
        self.ask_overview("Set", "v", GLib.Variant("b", False))
        until(lambda: not self.ask_overview("Get", "")[0], "the overview to close")

    def ask_overview(self, verb: str, signature: str, *value: object) -> tuple[bool, ...]:
        return tuple(call(self.compositor, "/org/gnome/Shell",
                          f"org.freedesktop.DBus.Properties.{verb}", f"ss{signature}",
                          "org.gnome.Shell", "OverviewActive", *value))

    def send(self, method: str, signature: str = "", *arguments: object) -> None:
        call(REMOTE, self.remote, f"{REMOTE}.Session.{method}", signature, *arguments)

    def move(self, x: int, y: int) -> None:
        """From the corner, as only a screen cast would give absolute positions."""
        self.send("NotifyPointerMotionRelative", "dd", -WIDTH, -HEIGHT)
        self.send("NotifyPointerMotionRelative", "dd", x, y)

    def set_button(self, down: bool) -> None:
        self.send("NotifyPointerButton", "ib", LEFT_BUTTON, down)

    def set_key(self, code: int, down: bool) -> None:
        self.send("NotifyKeyboardKeycode", "ub", code, down)
