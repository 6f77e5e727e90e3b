"""Picking from the screen: X11 for real, and a stand-in portal."""

import os
import subprocess
import unittest

from driver import (PEER, WindowTest, expect, pixel, read_clipboard, read_line, screenshot, until,
                    without_foreign_leaks, xdotool)
from Xlib import X, display

WAYLAND = {"XDG_SESSION_TYPE": "wayland"}


def magnifier_is_open():
    return bool(xdotool("search", "--onlyvisible", "--name", "Hue Picker Magnifier"))


class ScreenTest(WindowTest):
    maxDiff = None

    def setUp(self):
        super().setUp()
        self.connection = display.Display()
        self.addCleanup(self.connection.close)

    def paint(self, x, y, size, color):
        self.connection.screen().root.create_window(x, y, size, size, 0, X.CopyFromParent,
                                                    background_pixel=color,
                                                    override_redirect=True).map()
        self.connection.sync()

    def put_beneath(self, color):
        """Colours the desktop, so that only a pick with no window in the way gets `color`."""
        root = self.connection.screen().root
        root.change_attributes(background_pixel=color)
        root.clear_area()
        self.connection.sync()

    def window(self, xid):
        return self.connection.create_resource_object("window", int(xid))

    def place_of(self, xid):
        window = self.window(xid)
        origin = self.connection.screen().root.translate_coords(window, 0, 0)
        size = window.get_geometry()
        return origin.x, origin.y, size.width, size.height

    def is_shown(self, xid):
        return self.window(xid).get_attributes().map_state == X.IsViewable

    def panel(self, name):
        return self.place_of(xdotool("search", "--name", f"Hue Picker {name}"))

    def magnify(self, *actions):
        until(magnifier_is_open, "the magnifier")
        xdotool(*actions)

    def start_pick(self, *options, **env):
        return self.spawn(os.environ["HP_APP"], "--pick", *options, **env)

    def outcome(self, process):
        out, err = process.communicate(timeout=30)
        return process.returncode, out, without_foreign_leaks(err)

    def pick_on_x11(self, *actions, options=(), **env):
        process = self.start_pick(*options, **env)
        self.magnify(*actions)
        return self.outcome(process)

    def portal(self, *behaviour):
        portal = self.stand_in("portal.py", *behaviour)
        self.assertEqual(read_line(portal), "ready")
        return portal


class X11(ScreenTest):
    def test_a_click_prints_the_pixel(self):
        self.paint(30, 40, 1, 0x24ae85)
        self.assertEqual(self.pick_on_x11("mousemove", 30, 40, "click", 1, options=["--to", "rgb"]),
                         (0, "rgb(36, 174, 133)\n", ""))

    def test_arrow_keys_reach_every_device_pixel_at_scale_2(self):
        for keys, x, y in [(["Right"], 31, 40), (["Down"], 30, 41), (["Left", "Up"], 29, 39)]:
            self.paint(x, y, 1, x << 8 | y)
            self.assertEqual(self.pick_on_x11("mousemove", 30, 40, "sleep", 0.1, "key", *keys,
                                              "Return", GDK_SCALE="2"),
                             (0, f"#00{x:02x}{y:02x}\n", ""))

    def test_the_magnifier_never_samples_itself(self):
        self.paint(0, 0, 400, 0x123456)
        process = self.start_pick()
        until(magnifier_is_open, "the magnifier")
        # Its border, at the place that the pointer is about to jump to.
        expect(lambda: screenshot((20, 20, 1, 1)).getpixel((0, 0)), (255, 255, 255))
        xdotool("mousemove", 20, 20, "click", 1)
        self.assertEqual(self.outcome(process), (0, "#123456\n", ""))

    def test_escape_is_silent(self):
        self.prefer("copy-on-pick=true")
        self.put_on_clipboard(b"before")
        self.assertEqual(self.pick_on_x11("key", "Escape"), (1, "", ""))
        self.assertEqual(read_clipboard(), "before")

    def test_a_copied_pick_outlives_the_command(self):
        self.prefer("copy-on-pick=true")
        self.paint(0, 0, 5, 0x24ae85)
        self.assertEqual(self.pick_on_x11("click", 1), (0, "#24ae85\n", ""))
        self.assertEqual(read_clipboard(), "#24ae85")
        # This ends the holder. Reading the clipboard meanwhile could wait on it for ever.
        self.connection.screen().root.set_selection_owner(self.connection.get_atom("CLIPBOARD"),
                                                          X.CurrentTime)
        self.connection.sync()

    def test_from_the_window(self):
        self.prefer("copy-on-pick=true")
        self.paint(0, 0, 5, 0x24ae85)
        app = self.launch("#ff0000")
        app.press("Pick From Screen")
        until(magnifier_is_open, "the magnifier")
        xdotool("key", "Escape")
        until(lambda: not magnifier_is_open())
        self.assertEqual(app.text(), "#ff0000")
        app.keys("ctrl+p")
        until(magnifier_is_open, "the magnifier")
        xdotool("click", 1)
        app.wait_for_color("#24ae85")
        expect(read_clipboard, "#24ae85")

    def test_averages_are_outlined_and_stop_at_the_edge(self):
        self.paint(0, 0, 200, 0x000000)
        self.paint(0, 0, 1, 0x242424)
        process = self.start_pick()
        until(magnifier_is_open, "the magnifier")

        def outlined_width():
            row = screenshot((22, 100, 156, 1))
            white = [x for x in range(156) if row.getpixel((x, 0)) == (255, 255, 255)]
            return white and white[-1] - white[0] - 1

        for action, width in [("key 1", 12), ("key 3", 2 * 12), ("click 4", 2 * 20),
                              ("key minus minus", 2 * 8), ("click 5 click 5", 2 * 4),
                              ("key 5 plus plus plus plus plus", 3 * 28)]:
            xdotool(*action.split())
            expect(outlined_width, width)
        xdotool("keydown", "shift", "click", 1, "keyup", "shift")
        self.assertEqual(self.outcome(process), (0, "#040404\n", ""))

    def test_the_keys_fit_and_keep_clear_of_the_pointer(self):
        self.configure("gtk-4.0/settings.ini", "[Settings]\ngtk-font-name=Sans 16\n")
        process = self.start_pick(GDK_SCALE="2")
        until(magnifier_is_open, "the magnifier")
        until(lambda: self.panel("Keys")[1] > 384, "the keys")
        x, y, width, height = self.panel("Keys")
        self.assertTrue(x >= 0 and x + width <= 1366 and y + height <= 768)
        xdotool("mousemove", x + 5, y + 5)
        until(lambda: self.panel("Keys")[1] + height < y, "the keys to move")
        xdotool("key", "Escape")
        self.assertEqual(self.outcome(process), (1, "", ""))

    def test_the_window_steps_aside_and_comes_back(self):
        self.put_beneath(0x123456)
        self.addCleanup(self.put_beneath, 0)
        app = self.launch("#ff0000")
        window = app.active_window()
        xdotool("windowmove", "--sync", window, 17, 23)
        app.click("Colour", role="text")
        until(lambda: app.find("Colour", "text").has_state("focused"), "the focus")
        place = self.place_of(window)
        swatch = app.point("Current Colour")

        def pick(*actions):
            app.keys("ctrl+p")
            self.magnify("mousemove", *swatch, *actions)
            until(lambda: not magnifier_is_open())

        pick("click", 1)
        app.wait_for_color("#123456")
        self.assertEqual((app.active_window(), self.place_of(window)), (window, place))
        until(lambda: app.find("Colour", "text").has_state("focused"), "the focus")

        app.press("Maximize")
        expect(lambda: self.place_of(window), (0, 0, 1366, 768))
        app.keys("ctrl+comma")
        dialog = until(lambda: app.active_window() != window and app.active_window(), "the dialog")
        self.spawn(os.environ["HP_APP"], "--pick-in-window")
        until(magnifier_is_open, "the magnifier")
        self.assertEqual(screenshot((300, 200, 700, 400)).getcolors(), [(280000, (18, 52, 86))])
        xdotool("key", "Escape")
        expect(app.active_window, dialog)
        expect(lambda: self.place_of(window), (0, 0, 1366, 768))
        app.keys("Escape")
        expect(app.active_window, window)

        # As under a tiling window manager.
        self.put_beneath(0x654321)
        self.window(window).delete_property(self.connection.get_atom("_NET_WM_ALLOWED_ACTIONS"))
        self.connection.sync()
        swatch = app.point("Current Colour")
        pick("click", 1)
        app.wait_for_color("#654321")
        self.put_beneath(0)
        expect(lambda: pixel(*swatch), "#654321")

    def test_a_run_longer_than_the_recent_colours(self):
        self.prefer("copy-on-pick=true")
        colors = [f"#0000{x:02x}" for x in range(1, 15)]
        for x in range(1, 15):
            self.paint(x, 0, 1, x)
        app = self.launch("#ff0000")
        app.keys("ctrl+shift+p")
        until(magnifier_is_open, "the magnifier")
        height = until(lambda: self.panel("Lens")[3] > 1 and self.panel("Lens")[3], "the lens")
        xdotool("key", *["Right", "Return"] * 14, "Return")
        until(lambda: self.panel("Lens")[3] > height, "the colours in the lens")
        xdotool("key", "Escape")
        self.assertEqual(app.wait_for_toast("Picked"), "Picked and copied 14 colours")
        app.take_offer("Add to Palette")
        app.wait_for_toast("14 colours")
        app.wait_for_color(colors[-1])
        self.assertEqual(read_clipboard().split("\n"), colors)
        app.keys("ctrl+p")
        self.magnify("mousemove", 1, 0, "keydown", "shift", "click", 1, "keyup", "shift",
                     "mousemove", 2, 0, "click", 1)
        app.wait_for_toast("Picked and copied 2 colours")
        app.wait_for_color(colors[1])

        app.keys("ctrl+shift+p")
        self.magnify("mousemove", 3, 0, "click", 1)
        until(lambda: self.panel("Lens")[3] > height, "the colour in the lens")
        subprocess.run([os.environ["HP_APP"]], env=self.env, check=True)
        app.wait_for_color(colors[2])
        self.assertFalse(magnifier_is_open())
        app.active_window()

    def test_picking_from_the_window_itself(self):
        self.prefer("hide-while-picking=false")
        app = self.launch("#ff0000")
        app.keys("alt+2")
        swatch = app.point("Current Colour")
        expect(lambda: pixel(*swatch), "#ff0000")
        app.press("Main Menu")
        app.find("About Hue Picker")
        app.press("Pick Background From Screen")
        self.magnify("mousemove", *swatch, "click", 1)
        expect(lambda: app.text("Background"), "#ff0000")


class Contrast(ScreenTest):
    def test_the_background_is_picked_and_dropped_and_may_rule_out_a_fix(self):
        self.paint(0, 0, 5, 0x777777)
        app = self.launch("#808080")
        app.keys("alt+2")
        app.press("Pick Background From Screen")
        self.magnify("click", 1)
        expect(lambda: app.text("Background"), "#777777")
        self.assertEqual(app.text(), "#808080")

        reason = app.wait_for_label("No colour can pass AAA on this background")
        fix_aa, fix_aaa = (app.find(f"Go to the Nearest Colour That Passes {level}")
                           for level in ["AA", "AAA"])
        self.assertEqual((fix_aaa.has_state("sensitive"), fix_aaa.description()), (False, reason))
        self.assertTrue(fix_aa.has_state("sensitive"))
        app.keys("ctrl+z")
        expect(lambda: (app.text("Background"), app.text()), ("#ffffff", "#808080"))
        app.wait_until_gone(reason)
        self.assertTrue(fix_aaa.has_state("sensitive"))

        target = app.point("Background", role="text")
        self.open_drag_peer("text/plain;charset=utf-8", b"teal")
        app.drag(PEER, target)
        expect(lambda: (app.text("Background"), app.text()), ("#008080", "#808080"))
        app.slide("Opacity", 0)
        app.wait_for_label("No colour this transparent can pass AA,")


class Portal(ScreenTest):
    def test_values_just_under_a_level_are_that_level(self):
        self.portal(*(level / 255 - 1e-7 for level in (36, 255, 0)))
        self.assertEqual(self.outcome(self.start_pick()), (0, "#24ff00\n", ""))

    def test_the_desktop_action_shows_the_window_afterwards(self):
        self.portal(1, 0.2, 0)
        self.launch("--pick-in-window").wait_for_color("#ff3300")

    def test_failures_fall_back_on_x11_and_never_under_wayland(self):
        self.paint(0, 0, 5, 0x24ae85)
        for behaviour in [["no-interface"], ["crash"], ["nan", 0, 0]]:
            with self.subTest(behaviour):
                portal = self.portal(*behaviour)
                self.assertEqual(self.pick_on_x11("click", 1), (0, "#24ae85\n", ""))
                portal.kill()
                portal.wait()
                portal = self.portal(*behaviour)
                status, out, err = self.outcome(self.start_pick(**WAYLAND))
                self.assertEqual((status, out), (1, ""))
                self.assertRegex(err, r"\A.*Install xdg-desktop-portal.*\n\Z")
                portal.kill()
                portal.wait()

    def test_a_run_keeps_its_colours_however_it_ends(self):
        app = self.launch("#000000")
        for ending, toast in [("cancel", ""), ("fail", ""), ("error", "\nThe portal failed after that."),
                              ("crash", "\nThe portal failed after that."),
                              ("0 0 1", "\nOne run takes no more picks.")]:
            with self.subTest(ending):
                portal = self.portal(f"1 0 0 then 0 0 1 then {ending}")
                app.keys("ctrl+shift+p")
                self.assertEqual(app.wait_for_toast("Picked"), "Picked 2 colours" + toast)
                app.wait_for_color("#0000ff")
                self.assertFalse(magnifier_is_open())
                portal.kill()
                portal.wait()
        app.press("More Ways to Pick")
        app.press("Add Last Run to Palette")
        app.wait_for_toast("Added 2 colours")
        app.press("More Ways to Pick")
        app.press("Make a Palette of the Last Run")
        app.wait_for_toast("Added 2 colours to “Picked Colours”")

    def test_a_portal_that_hangs_loses_neither_window_nor_colours(self):
        for session in [{}, WAYLAND]:
            with self.subTest(session):
                portal = self.portal("never then 1 0 0 then never")
                app = self.launch("#000000", **session)
                window = app.active_window()
                app.keys("ctrl+p")
                self.assertEqual(read_line(portal), "asked")
                self.assertFalse(self.is_shown(window))
                subprocess.run([os.environ["HP_APP"]], env=self.env, check=True)
                expect(app.active_window, window)

                app.keys("ctrl+shift+p")
                history = self.home / "state/hue-picker/history.ini"
                until(history.exists, "the first pick")
                app.quit()
                self.assertIn("color=1;0;0;1;", history.with_name("window.ini").read_text())
                history.unlink()
                portal.kill()
                portal.wait()

    def test_the_window_names_what_to_install(self):
        app = self.launch("#24ae85", **WAYLAND)
        app.press("Pick From Screen")
        app.wait_for_toast("Install xdg-desktop-portal")
        self.assertEqual(app.text(), "#24ae85")


if __name__ == "__main__":
    unittest.main()
