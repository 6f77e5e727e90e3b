"""What the answers of a stand-in portal mean, and what happens when it gives none."""

import os
import select
import subprocess
import sys
import unittest
from pathlib import Path

import driver
from driver import PATIENCE, expect, read_line
from test_screen import WAYLAND, ScreenTest
from with_desktop import BUS_CONFIG

SILENT = (1, "", "")
PICKED = (0, "#24ae85\n", "")


def hear(portal, *lines):
    """Unbuffered, as the lines may come together."""
    wanted = "".join(line + "\n" for line in lines).encode()
    heard = b""
    while len(heard) < len(wanted) and select.select([portal.stdout], [], [], PATIENCE)[0]:
        heard += os.read(portal.stdout.fileno(), 1) or b"?"
    assert heard == wanted, heard


class PortalTest(ScreenTest):
    def setUp(self):
        super().setUp()
        self.paint(0, 0, 5, 0x24ae85)

    def assert_advice(self, process, advice):
        status, out, err = self.outcome(process)
        self.assertEqual((status, out), (1, ""))
        self.assertRegex(err, rf"\Ahue-picker: Could not pick from the screen\..*{advice}.*\n\Z")


class Answers(PortalTest):
    def test_no_colour_at_once_is_a_failure(self):
        """KDE without OpenGL, Xfce, Hyprland without its tools, and COSMIC."""
        self.portal("cancel then fail then cancel then fail then cancel then fail")
        for desktop in ["KDE", "XFCE"]:
            self.assertEqual(self.pick_on_x11("click", 1, XDG_CURRENT_DESKTOP=desktop), PICKED)
        for desktop, advice in [("KDE", "OpenGL compositing"), ("XFCE", "Install xdg-desktop-portal"),
                                ("Hyprland", "hyprpicker"), ("COSMIC", "COSMIC")]:
            self.assert_advice(self.start_pick(XDG_CURRENT_DESKTOP=desktop, **WAYLAND), advice)

    def test_no_colour_after_a_while_is_escape(self):
        self.portal("wait fail then wait fail then wait cancel")
        for desktop, session in [("X-Cinnamon", {}), ("sway", WAYLAND), ("GNOME", {})]:
            self.assertEqual(self.outcome(self.start_pick(XDG_CURRENT_DESKTOP=desktop, **session)),
                             SILENT)

    def test_starting_is_not_the_users_time(self):
        config = self.home / "bus.conf"
        config.write_text(BUS_CONFIG.format(folder=self.home).replace(
            "<policy", f"<servicedir>{self.home}</servicedir><policy"))
        (self.home / "org.freedesktop.portal.Desktop.service").write_text(
            "[D-BUS Service]\nName=org.freedesktop.portal.Desktop\n"
            f"Exec='{sys.executable}' '{Path(driver.__file__).with_name('portal.py')}' slow-start cancel"
            " then wait take cancel then wait back-end fail then wait take 0 0 1\n")
        bus = self.spawn("dbus-daemon", f"--config-file={config}", "--print-address", G_DEBUG="")
        session = {"DBUS_SESSION_BUS_ADDRESS": read_line(bus), "GTK_A11Y": "test", **WAYLAND}
        for _stage in ["its name", "its reply", "its back end"]:
            self.assert_advice(self.start_pick(**session), "declined at once")
        self.assertEqual(self.outcome(self.start_pick(**session)), (0, "#0000ff\n", ""))

    def test_errors_and_deaths_are_failures_however_late(self):
        self.portal("wait error then back-end wait no-back-end fail then wait crash")
        for cause in ["No way", "stopped running", "stopped running"]:
            self.assert_advice(self.start_pick(**WAYLAND), cause)


class Silence(PortalTest):
    def test_on_x11_it_leads_to_the_magnifier(self):
        portal = self.portal("until-closed 1 0 0")
        app = self.launch("#000000")
        window = app.active_window()
        app.keys("ctrl+p")
        hear(portal, "asked")
        self.assertFalse(self.is_shown(window))
        app.wait_for_toast("Still waiting")
        app.take_offer("Use Magnifier")
        hear(portal, "closed")
        self.magnify("key", "Escape")
        expect(app.active_window, window)
        self.assertEqual(app.text(), "#000000")
        app.keys("ctrl+p")
        self.magnify("click", 1)
        app.wait_for_color("#24ae85")

    def test_under_wayland_the_window_returns_and_picks_again(self):
        portal = self.portal("never then until-closed 1 0 0 then wait take until-closed 0 1 0 "
                             "then never then 0 0 1 then never take")
        command = self.start_pick(**WAYLAND)
        hear(portal, "asked")
        app = self.launch("#000000", **WAYLAND)
        window = app.active_window()
        app.keys("ctrl+p")
        hear(portal, "asked")
        subprocess.run([os.environ["HP_APP"], "--pick-in-window"], env=self.env, check=True)
        hear(portal, "closed", "asked")
        self.assertFalse(self.is_shown(window))
        # Perhaps before the portal has taken it.
        subprocess.run([os.environ["HP_APP"]], env=self.env, check=True)
        hear(portal, "closed")

        app.keys("ctrl+p")
        hear(portal, "asked")
        app.wait_for_toast("Still waiting")
        expect(app.active_window, window)
        self.assertEqual(app.text(), "#000000")
        app.keys("ctrl+p")
        hear(portal, "closed", "asked")
        app.wait_for_color("#0000ff")

        app.keys("ctrl+p")
        app.wait_for_toast("did not answer")
        expect(app.active_window, window)
        command.wait(60 + PATIENCE)
        self.assert_advice(command, "did not answer")


if __name__ == "__main__":
    unittest.main()
