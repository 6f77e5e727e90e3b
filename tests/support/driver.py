"""Drives the real window from outside, through AT-SPI, the pointer and the keyboard."""

import os
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar

import gi
from PIL import Image
from Xlib import X, display

gi.require_version("Atspi", "2.0")
from gi.repository import Atspi, GLib  # noqa: E402

T = TypeVar("T")
Node = Any  # an Atspi.Accessible
Box = tuple[int, int, int, int]

PATIENCE = 30


def until(check: Callable[[], T], what: str = "the condition") -> T:
    """Polls until `check` gives something true, and returns that."""
    deadline = time.monotonic() + PATIENCE
    while True:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            result = check()
        except GLib.Error:  # a widget went away while it was being asked
            result = None  # type: ignore[assignment]
        if result:
            return result
        if time.monotonic() > deadline:
            raise AssertionError(f"timed out waiting for {what}")
        time.sleep(0.03)


def xdotool(*arguments: object) -> str:
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True,
                          text=True).stdout.strip()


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


def walk(node: Node) -> Iterator[Node]:
    yield node
    for index in range(node.get_child_count()):
        child = node.get_child_at_index(index)
        if child is not None:
            yield from walk(child)


def has_state(node: Node, state: str) -> bool:
    return bool(node.get_state_set().contains(getattr(Atspi.StateType, state)))


def text_of(node: Node) -> str:
    return str(Atspi.Text.get_text(node, 0, -1))


class App:
    """One run of hue-picker, with warnings fatal."""

    def __init__(self, *arguments: str | Path, env: dict[str, str], program: str = "") -> None:
        self.scale = int(env.get("GDK_SCALE", 1))
        self.log = tempfile.TemporaryFile("w+")
        self.process = subprocess.Popen([program or os.environ["HP_APP"], *arguments], env=env,
                                        stderr=self.log)
        self.root = until(self._find_root, "the window")
        self.root.set_cache_mask(Atspi.Cache.NONE)

    def _find_root(self) -> Node:
        if self.process.poll() is not None:
            raise AssertionError(f"hue-picker ended at once:\n{self.errors()}")
        desktop = Atspi.get_desktop(0)
        desktop.clear_cache()
        for index in range(desktop.get_child_count()):
            child = desktop.get_child_at_index(index)
            if child and child.get_process_id() == self.process.pid and child.get_child_count():
                return child
        return None

    def errors(self) -> str:
        self.log.seek(0)
        return self.log.read()

    def look_for(self, name: str, role: str = "") -> Node:
        if self.process.poll() is not None:
            raise AssertionError(f"hue-picker has ended:\n{self.errors()}")
        return next((node for node in walk(self.root) if node.get_name() == name
                     and (node.get_role_name() == role if role else node.get_role_name() != "label")),
                    None)

    def find(self, name: str, role: str = "") -> Node:
        return until(lambda: self.look_for(name, role), f"“{name}”")

    def labels(self) -> list[str]:
        return [node.get_name() for node in walk(self.root) if node.get_role_name() == "label"]

    def wait_for_label(self, part: str) -> str:
        return until(lambda: next((label for label in self.labels() if part in label), ""),
                     f"a label with “{part}”")

    def press(self, name: str) -> None:
        until(lambda: next((node for node in walk(self.root) if node.get_name() == name
                            and node.get_role_name() in ("push button", "toggle button", "menu item")
                            and node.get_n_actions() and node.get_action_name(0) == "click"), None),
              f"the button “{name}”").do_action(0)

    def slide(self, name: str, value: float) -> None:
        self.find(name, "slider").set_current_value(value)

    def value(self, name: str) -> float:
        return float(self.find(name, "slider").get_current_value())

    def text(self, name: str = "Colour") -> str:
        return text_of(self.find(name, "text"))

    def wait_for_color(self, text: str) -> None:
        entry = self.find("Colour", "text")
        try:
            until(lambda: text_of(entry) == text)
        except AssertionError:
            raise AssertionError(f"the colour is {text_of(entry)}, not {text}") from None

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
        while frame.get_parent().get_role_name() != "application":
            frame = frame.get_parent()
        inner = frame.get_extents(Atspi.CoordType.WINDOW)
        border = (size.width - inner.width * self.scale) // 2
        area = until(lambda: (area := node.get_extents(Atspi.CoordType.WINDOW)).width and area,
                     "a layout")
        return (origin.x + border + area.x * self.scale, origin.y + border + area.y * self.scale,
                area.width * self.scale, area.height * self.scale)

    def point(self, name: str, across: float = 0.5, down: float = 0.5,
              role: str = "") -> tuple[int, int]:
        x, y, width, height = self.box(self.find(name, role))
        return x + int(width * across), y + int(height * down)

    def click(self, name: str, across: float = 0.5, down: float = 0.5, role: str = "") -> None:
        xdotool("mousemove", *self.point(name, across, down, role), "sleep", 0.05, "click", 1)

    def drag(self, start: tuple[int, int], end: tuple[int, int]) -> None:
        xdotool("mousemove", *start, "sleep", 0.05, "mousedown", 1)
        for step in range(1, 9):
            xdotool("mousemove", *(a + (b - a) * step // 8 for a, b in zip(start, end)),
                    "sleep", 0.04)
        xdotool("sleep", 0.2, "mouseup", 1)

    def keys(self, *keys: str) -> None:
        self.active_window()
        xdotool("key", *keys)

    def type_in(self, name: str, text: str, *then: str) -> None:
        self.click(name, role="text")
        self.keys("ctrl+a")
        xdotool("type", "--", text)
        if then:
            self.keys(*then)

    def choose_file(self, path: Path) -> None:
        """Answers the file dialog that is opening."""
        until(lambda: self.root.get_child_count() > 1 and any(
            node.get_role_name() == "dialog" and has_state(node, "ACTIVE")
            for node in map(self.root.get_child_at_index, range(self.root.get_child_count()))),
            "a file dialog")
        self.keys("ctrl+l", "ctrl+a")
        xdotool("type", str(path))
        time.sleep(0.4)  # the dialog looks the folder up before Enter counts
        self.keys("Return")

    def activate(self, action: str, parameter: str = "") -> None:
        """Activates an action of the window, as a script would."""
        subprocess.run(["gdbus", "call", "--session", "--dest", "com.example.HuePicker",
                        "--object-path", "/com/example/HuePicker/window/1", "--method",
                        "org.gtk.Actions.Activate", action, f"[<{parameter}>]" if parameter else "[]",
                        "{}"], check=True, capture_output=True)

    def quit(self) -> None:
        """Ends it in order, and fails if it had anything to complain of."""
        if self.process.poll() is None:
            self.process.terminate()
        status = self.process.wait(PATIENCE)
        errors = self.errors()
        if status != 0 or errors:
            raise AssertionError(f"hue-picker ended with status {status}:\n{errors}")

    def kill(self) -> None:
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
        self.addCleanup(lambda: app.process.returncode == -9 or app.quit())
        return app

    def spawn(self, *command: str | Path, **env: str) -> subprocess.Popen[str]:
        process = subprocess.Popen(command, env={**self.env, **env}, stdin=subprocess.PIPE,
                                   stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)
        self.enterContext(process)
        self.addCleanup(process.kill)
        return process

    def put_on_clipboard(self, data: bytes, target: str = "UTF8_STRING") -> None:
        path = self.home / "clipboard"
        path.write_bytes(data)
        self.spawn("xclip", "-quiet", "-selection", "clipboard", "-t", target, path)
        until(lambda: target in read_clipboard("TARGETS") and subprocess.run(
            ["xclip", "-o", "-selection", "clipboard", "-t", target],
            capture_output=True).stdout == data, "the clipboard")
        time.sleep(0.2)  # for the window to learn what is on offer
