"""Drives the real window from outside, through AT-SPI, the pointer and the keyboard."""

import fcntl
import os
import re
import select
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import IO, TypeVar

from atspi import Node, find_application
from gi.repository import GLib
from PIL import Image
from Xlib import XK, X, display
from Xlib.ext import xtest

T = TypeVar("T")
Box = tuple[int, int, int, int]

PATIENCE = int(os.environ.get("HP_PATIENCE", 30))  # seconds
PEER = (40, 400)
TOAST_DOMAIN = "hue-picker-toast"

# quick-unwind.c says why leaks are traced in this way. It is loaded ahead of the sanitizer.
os.environ.update(G_DEBUG="fatal-warnings",
                  ASAN_OPTIONS="fast_unwind_on_malloc=0:malloc_context_size=12:exitcode=0:"
                               "verify_asan_link_order=0")
PRELOAD = {"LD_PRELOAD": os.environ["HP_PRELOAD"]} if "HP_PRELOAD" in os.environ else {}


def without_foreign_leaks(errors: str) -> str:
    """Drops LeakSanitizer's report, unless the project's code is among a leak's callers."""
    rest, found, report = re.sub(r"\n=+\n==\d+==", "", errors).partition("ERROR: LeakSanitizer")
    if not found:
        return errors
    return rest + "\n".join(leak for leak in report.split("\n\n") if leak.startswith("Direct leak")
                            and re.search(r" in (?!main )\w+ \.\./src/", leak))


def until(check: Callable[[], T | None], what: str = "the condition") -> T:
    """Polls until `check` gives something true, and returns that."""
    deadline = time.monotonic() + PATIENCE
    while True:
        try:
            result = check()
        except GLib.Error:  # a widget went away while it was being asked
            result = None
        if result:
            return result
        if time.monotonic() > deadline:
            raise AssertionError(f"timed out waiting for {what}")
        time.sleep(0.03)


def expect(get: Callable[[], T], wanted: T) -> None:
    """Waits until `get` gives `wanted`."""
    try:
        until(lambda: get() == wanted)
    except AssertionError:
        raise AssertionError(f"got {get()!r}, not {wanted!r}") from None


def read_line(process: subprocess.Popen[str]) -> str:
    """For a program that prints a line at a time."""
    if not process.stdout or not select.select([process.stdout], [], [], PATIENCE)[0]:
        raise AssertionError(f"{process.args!r} printed nothing")
    return process.stdout.readline().strip()


def open_log() -> IO[str]:
    """For a program's output, to be read while it runs. Both share one offset, so it must append,
    and TemporaryFile does not even in the mode “a”."""
    log = tempfile.TemporaryFile("w+")
    fcntl.fcntl(log, fcntl.F_SETFL, os.O_APPEND)
    return log


def xdotool(*arguments: object) -> str:
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True,
                          text=True).stdout.strip()


def list_windows(pid: int) -> list[str]:
    """Oldest first, and without menus and tooltips, which the window manager does not manage."""
    with closing(display.Display()) as connection:
        managed = connection.screen().root.get_full_property(
            connection.get_atom("_NET_CLIENT_LIST"), X.AnyPropertyType).value
    return [str(window) for window in managed if xdotool("getwindowpid", window) == str(pid)]


def press_enter_in(window: str) -> None:
    """Does nothing if the window has lost the focus. The server is held meanwhile, or the key could
    reach the window behind one that is just closing."""
    with closing(display.Display()) as connection:
        connection.grab_server()
        focus = connection.get_input_focus().focus
        # GTK gives the focus to a child of its window.
        if not isinstance(focus, int) and int(window) in (focus.id, focus.query_tree().parent.id):
            for kind in (X.KeyPress, X.KeyRelease):
                xtest.fake_input(connection, kind, connection.keysym_to_keycode(XK.XK_Return))
        connection.sync()


def read_clipboard(target: str = "UTF8_STRING") -> str:
    return subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", target],
                          capture_output=True, text=True, timeout=PATIENCE).stdout


def screenshot(box: Box | None = None) -> Image.Image:
    connection = display.Display()
    screen = connection.screen()
    x, y, width, height = box or (0, 0, screen.width_in_pixels, screen.height_in_pixels)
    data = screen.root.get_image(x, y, width, height, X.ZPixmap, 0xFFFFFFFF).data
    connection.close()
    if isinstance(data, str):  # python-xlib decodes what happens to be valid UTF-8
        data = data.encode()
    return Image.frombytes("RGB", (width, height), data, "raw", "BGRX")


def pixel(x: int, y: int) -> str:
    return "#%02x%02x%02x" % screenshot((x, y, 1, 1)).getpixel((0, 0))


class App:
    """One run of hue-picker, with warnings fatal."""

    def __init__(self, *arguments: str | Path, env: dict[str, str], program: str = "") -> None:
        self.scale = int(env.get("GDK_SCALE", 1))
        self.expected_status = 0
        self.log = open_log()
        self.toast_log = open_log()
        self.n_toasts_seen = 0
        self.process = subprocess.Popen([program or os.environ["HP_APP"], *arguments],
                                        env={**env, **PRELOAD, "G_MESSAGES_DEBUG": TOAST_DOMAIN},
                                        stdout=self.toast_log, stderr=self.log)
        self.root = until(self._find_root, "the window")

    def _find_root(self) -> Node | None:
        self._check_running()
        root = find_application(self.process.pid)
        return root if root and root.children() else None

    def _check_running(self) -> None:
        if self.process.poll() is not None:
            raise AssertionError(f"hue-picker has ended:\n{self.errors()}")

    def catch_up(self, seconds: float) -> None:
        """Pauses, and for longer if the program is busy. For what leaves no sign to wait for."""
        for _ in range(3):
            time.sleep(seconds / 3)
            self.root.children()

    def errors(self) -> str:
        self.log.seek(0)
        return without_foreign_leaks(self.log.read())

    def named(self, name: str) -> Iterator[Node]:
        self._check_running()
        return (node for node in self.root.walk() if node.name() == name)

    def look_for(self, name: str, role: str = "") -> Node | None:
        return next((node for node in self.named(name)
                     if (node.role() == role if role else node.role() != "label")), None)

    def find(self, name: str, role: str = "") -> Node:
        return until(lambda: self.look_for(name, role), f"“{name}”")

    def wait_until_gone(self, name: str) -> None:
        until(lambda: not any(self.named(name)), f"“{name}” to go")

    def labels(self) -> list[str]:
        self._check_running()
        return [node.name() for node in self.root.walk() if node.role() == "label"]

    def wait_for_label(self, part: str) -> str:
        """Not for toasts, which may come and go during one search."""
        return until(lambda: next((text for text in self.labels() if part in text), ""),
                     f"a label with “{part}”")

    def toasts(self) -> list[str]:
        """What every toast of this run has said, whether or not it is still there."""
        self.toast_log.seek(0)
        entries = re.split(rf"\(\S+\): {TOAST_DOMAIN}-DEBUG: \S+ ", self.toast_log.read())
        return [entry.strip() for entry in entries[1:]]

    def wait_for_toast(self, part: str) -> str:
        """For one that comes after the last that was waited for."""
        def search() -> str:
            self._check_running()
            for index, text in enumerate(self.toasts()):
                if index >= self.n_toasts_seen and part in text:
                    self.n_toasts_seen = index + 1
                    return text
            return ""

        try:
            return until(search, f"a toast with “{part}”")
        except AssertionError as error:
            raise AssertionError(f"{error}; the toasts were {self.toasts()}") from None

    def press(self, name: str) -> None:
        until(lambda: [node for node in self.named(name) if node.can_click()],
              f"the button “{name}”")[0].click()

    def find_toast_button(self, name: str) -> Node:
        """Call wait_for_toast() first. A toast is last in its window, so this comes to it at once."""
        def search() -> Node | None:
            self._check_running()
            return next((node for node in self.root.walk(backward=True)
                         if node.name() == name and node.can_click()), None)

        return until(search, f"the toast’s button “{name}”")

    def take_offer(self, name: str) -> None:
        self.find_toast_button(name).click()

    def slide(self, name: str, value: float) -> None:
        self.find(name, "slider").set_value(value)

    def value(self, name: str) -> float:
        return self.find(name, "slider").value()

    def text(self, name: str = "Colour") -> str:
        return self.find(name, "text").text()

    def wait_for_color(self, text: str) -> None:
        expect(self.find("Colour", "text").text, text)

    def description(self, name: str) -> str:
        return self.find(name).description()

    def active_window(self) -> str:
        return until(lambda: (window := xdotool("getactivewindow"))
                     and xdotool("getwindowpid", window) == str(self.process.pid) and window or "",
                     "the focus")

    def box(self, node: Node) -> Box:
        """Where a node of the active window is on the screen."""
        connection = display.Display()
        window = connection.create_resource_object("window", int(self.active_window()))
        origin = connection.screen().root.translate_coords(window, 0, 0)
        size = window.get_geometry()
        connection.close()
        frame = node
        while frame.parent().path != self.root.path:
            frame = frame.parent()
        until(lambda: node.extents()[2], "a layout")
        border = (size.width - frame.extents()[2] * self.scale) // 2
        x, y, width, height = (length * self.scale for length in node.extents())
        return origin.x + border + x, origin.y + border + y, width, height

    def point(self, name: str, across: float = 0.5, down: float = 0.5,
              role: str = "") -> tuple[int, int]:
        x, y, width, height = self.box(self.find(name, role))
        return x + int(width * across), y + int(height * down)

    def click(self, name: str, across: float = 0.5, down: float = 0.5, role: str = "") -> None:
        xdotool("mousemove", *self.point(name, across, down, role), "sleep", 0.05, "click", 1)

    def drag(self, start: tuple[int, int], end: tuple[int, int]) -> None:
        xdotool("mousemove", *start, "sleep", 0.05, "mousedown", 1)
        self.catch_up(0.2)
        for step in range(1, 9):
            xdotool("mousemove", *(a + (b - a) * step // 8 for a, b in zip(start, end)))
            self.catch_up(0.04)
        self.catch_up(0.3)
        xdotool("mouseup", 1)

    def paste(self) -> None:
        self.catch_up(0.3)  # for it to learn what is on offer
        self.keys("ctrl+v")

    def keys(self, *keys: str) -> None:
        self.active_window()
        xdotool("key", *keys)

    def tab_to(self, name: str, role: str = "") -> None:
        wanted = self.find(name, role)
        if wanted not in self.follow_focus(["Tab"] * 100):
            raise AssertionError(f"Tab does not reach “{name}”")

    def follow_focus(self, keys: list[str]) -> Iterator[Node]:
        """Gives what has the focus now, and then after each key, which has to move it."""
        nodes = until(lambda: [node for node in self.root.walk() if node.has_state("focusable")])
        last = None
        for key in ["", *keys]:
            if key:
                self.keys(key)
            last = until(lambda: next((node for node in nodes if node != last
                                       and node.has_state("focused")), None), "the focus to move")
            yield last

    def type_in(self, name: str, text: str, *then: str) -> None:
        self.click(name, role="text")
        self.keys("ctrl+a")
        xdotool("type", "--", text)
        if then:
            self.keys(*then)

    def choose_file(self, path: Path, replace: bool = False, last: bool = False) -> None:
        """Answers the file dialog that is opening, and its question about replacing a file.
        `last` is for an answer that ends the program."""
        def is_in_front() -> bool:
            windows = list_windows(self.process.pid)
            return len(windows) == len(self.root.children()) and windows[-1] == self.active_window()

        # From the end, and so not through the files: GTK 4.18 warns when it is asked about one whose
        # path is not UTF-8.
        until(lambda: any("Cancel" in node.name() for node in self.root.walk(backward=True))
              and is_in_front(), "a file dialog")
        dialog = self.active_window()
        n_windows = len(self.root.children())
        # A character behind the cursor keeps the dialog from completing a name as it is typed.
        self.keys("ctrl+l", "ctrl+a", "numbersign", "Home")
        xdotool("type", str(path))
        self.keys("shift+End", "Delete")

        def accept() -> bool:
            """Enter counts only once the dialog has looked the folder up."""
            if last:
                time.sleep(0.3)
            else:
                self.catch_up(0.3)
            if xdotool("getactivewindow") != dialog:
                return True
            press_enter_in(dialog)
            if replace:  # one Enter too many would answer the question
                self.catch_up(1.5)
            return False

        until(accept, "the dialog to close")
        if replace:
            self.wait_for_label("already exists")
            self.keys("alt+r")
        until(lambda: last or len(self.root.children()) < n_windows, "the dialog to go")

    def quit(self) -> None:
        """Ends it in order, and fails if it had anything to complain of."""
        if self.process.poll() is None:
            self.process.terminate()
        status = self.process.wait(PATIENCE)
        errors = self.errors()
        if status != self.expected_status or errors:
            raise AssertionError(f"hue-picker ended with status {status}:\n{errors}")

    def kill(self) -> None:
        self.expected_status = -signal.SIGKILL
        self.process.kill()
        self.process.wait()


class WindowTest(unittest.TestCase):
    """Gives each test a home of its own, and checks each run when the test ends."""

    def setUp(self) -> None:
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.env = {**os.environ, "HOME": str(self.home), "GSETTINGS_BACKEND": "keyfile",
                    **{f"XDG_{kind}_HOME": str(self.home / kind.lower())
                       for kind in ("CONFIG", "DATA", "STATE")}}
        self.configure("gtk-4.0/settings.ini", "[Settings]\ngtk-enable-animations=false\n")
        xdotool("mousemove", 0, 0)

    def configure(self, name: str, text: str) -> None:
        path = self.home / "config" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)

    def prefer(self, *lines: str) -> None:
        self.configure("glib-2.0/settings/keyfile", "\n".join(["[com/example/HuePicker]", *lines]))

    def launch(self, *arguments: str | Path, **env: str) -> App:
        app = App(*arguments, env={**self.env, **env})
        self.addCleanup(app.log.close)
        self.addCleanup(app.toast_log.close)
        self.addCleanup(app.quit)
        return app

    def spawn(self, *command: str | Path, **env: str) -> subprocess.Popen[str]:
        process = subprocess.Popen(command, env={**self.env, **env}, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def stand_in(self, script: str, *arguments: object) -> subprocess.Popen[str]:
        """Starts one of the programs beside this file."""
        return self.spawn(sys.executable, Path(__file__).with_name(script), *map(str, arguments),
                          GTK_A11Y="test", GSK_RENDERER="cairo", GDK_DEBUG="gl-disable", G_DEBUG="")

    def open_drag_peer(self, mime_type: str, *data: bytes) -> subprocess.Popen[str]:
        """Puts another program's window at PEER."""
        peer = self.stand_in("drag_peer.py", mime_type, *(part.hex() for part in data))
        window = until(lambda: xdotool("search", "--all", "--onlyvisible", "--pid", peer.pid,
                                       "--name", "Drag Peer"), "the other window")
        xdotool("windowmove", "--sync", window, PEER[0] - 30, PEER[1] - 30)
        return peer

    def put_on_clipboard(self, data: bytes, target: str = "UTF8_STRING") -> None:
        path = self.home / "clipboard"
        path.write_bytes(data)
        self.spawn("xclip", "-quiet", "-selection", "clipboard", "-t", target, path)
        until(lambda: target in read_clipboard("TARGETS") and subprocess.run(
            ["xclip", "-o", "-selection", "clipboard", "-t", target],
            capture_output=True).stdout == data, "the clipboard")
