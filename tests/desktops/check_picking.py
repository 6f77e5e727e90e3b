"""Picks, cancels and copies on a real Wayland desktop, through its real portal."""

import argparse
import os
import subprocess
import sys

from checks import check, same
from driver import PATIENCE, App, expect, read_line, until
from gnome import Gnome
from kde import Kde
from session import HEIGHT, WIDTH, Session, start

FIRST = "#808080"
BANDS = LEFT, MIDDLE, RIGHT = ["#c8371e", "#24ae85", "#0f41fa"]


class Desk:
    """Hue Picker, in front of the middle of another program's bands."""

    def __init__(self, session: Session, scale: float) -> None:
        self.session = session
        self.width, self.height = round(WIDTH / scale), round(HEIGHT / scale)
        bands = start(sys.executable, "bands.py", *BANDS, piped=True, GSK_RENDERER="cairo",
                      GTK_A11Y="none")
        same(int(read_line(bands)), self.width)
        self.app = App(FIRST, env=dict(os.environ))
        self.wait_for_window(FIRST)

    def wait_for_window(self, color: str) -> None:
        expect(self.app.text, color)
        self.session.settle()

    def click(self, band: str) -> None:
        self.session.wait_for_picker()
        self.session.click(self.width * (2 * BANDS.index(band) + 1) // 6, self.height // 2)

    def cancel(self) -> None:
        self.session.wait_for_picker()
        until(lambda: not self.app.root.children(), "the window to hide")
        self.session.keys("Escape")


def start_pick_command() -> subprocess.Popen[str]:
    return subprocess.Popen([os.environ["HP_APP"], "--pick"], stdout=subprocess.PIPE,
                            stderr=subprocess.PIPE, text=True)


def outcome(process: subprocess.Popen[str]) -> tuple[int, str, str]:
    output, errors = process.communicate(timeout=PATIENCE)
    return process.returncode, output.strip(), errors


def read_clipboard() -> str:
    return subprocess.run(["wl-paste", "--no-newline"], capture_output=True, text=True,
                          timeout=PATIENCE).stdout


def check_window(desk: Desk) -> None:
    app, session = desk.app, desk.session

    with check("Pick gets the exact colour from beneath the window"):
        app.press("Pick From Screen")
        desk.click(MIDDLE)
        desk.wait_for_window(MIDDLE)

    with check("Esc leaves the colour alone, with no error, and the window returns"):
        toasts, color = app.toasts(), app.text()
        session.keys("ctrl+p")
        desk.cancel()
        desk.wait_for_window(color)
        same(app.toasts(), toasts)

    with check("the window has the keyboard after that, and Ctrl+P picks"):
        session.keys("ctrl+p")
        desk.click(LEFT)
        desk.wait_for_window(LEFT)

    with check("wl-paste reads what was copied"):
        session.keys("ctrl+c")
        # wl-paste takes the focus, which a window needs for copying.
        app.wait_for_toast("Copied")
        session.settle()
        same(read_clipboard(), LEFT)
        session.settle()

    with check("a run of three picks ends with Esc, and keeps them"):
        session.keys("ctrl+shift+p")
        for band in BANDS:
            desk.click(band)
        desk.cancel()
        same(app.wait_for_toast("Picked"), "Picked 3 colours")
        desk.wait_for_window(RIGHT)

    with check("the window is on the screen again, over the middle band"):
        process = start_pick_command()
        desk.click(MIDDLE)
        status, color, _ = outcome(process)
        same((status, color in BANDS), (0, False))


def check_command(desk: Desk) -> None:
    with check("--pick prints the exact colour"):
        process = start_pick_command()
        desk.click(MIDDLE)
        same(outcome(process), (0, MIDDLE, ""))

    with check("--pick ends in silence on Esc"):
        process = start_pick_command()
        desk.session.wait_for_picker()
        desk.session.keys("Escape")
        same(outcome(process), (1, "", ""))


def check_refusal(desk: Desk) -> None:
    """Without OpenGL, KWin has no picker, and its portal answers "cancelled" at once."""
    with check("Pick reports a failure, with advice"):
        desk.app.press("Pick From Screen")
        desk.app.wait_for_toast("compositing")
        desk.wait_for_window(FIRST)

    with check("--pick reports a failure, with advice"):
        status, output, errors = outcome(start_pick_command())
        same((status, output, "compositing" in errors), (1, "", True))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("desktop", choices=["gnome", "kde"])
    parser.add_argument("--scale", type=float, default=1, help="for GNOME")
    parser.add_argument("--no-opengl", action="store_true", help="for KDE")
    options = parser.parse_args()

    session = Gnome(options.scale) if options.desktop == "gnome" else Kde(not options.no_opengl)
    desk = Desk(session, options.scale)
    (check_refusal if options.no_opengl else check_window)(desk)
    with check("the window ends with no warning"):
        desk.app.quit()
    if not options.no_opengl:
        check_command(desk)


main()
