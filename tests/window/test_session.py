"""Starting, starting again, the window's layout and the preferences."""

import os
import subprocess
import unittest

from driver import (PATIENCE, WindowTest, expect, read_clipboard, until, without_foreign_leaks,
                    xdotool)


def width_of(app):
    return int(xdotool("getwindowgeometry", "--shell", app.active_window()).split()[3][6:])


class Session(WindowTest):
    def run_app(self, *arguments, **env):
        result = subprocess.run([os.environ["HP_APP"], *arguments], env={**self.env, **env},
                                capture_output=True, text=True, timeout=30)
        return result.returncode, without_foreign_leaks(result.stderr)

    def test_no_display(self):
        for arguments in [[], ["--pick"]]:
            status, message = self.run_app(*arguments, DISPLAY="")
            self.assertEqual(status, 1)
            self.assertRegex(message, r"\Ahue-picker: There is no display.*\n\Z")

    def test_bad_arguments(self):
        for arguments, status, cause in [(["nope"], 1, "neither a file nor a colour"),
                                         (["--pick", "--to", "nope"], 2, "oklch"),
                                         (["--amber", "nope"], 2, "--amber"),
                                         (["--nope"], 2, "--nope")]:
            with self.subTest(arguments):
                result = self.run_app(*arguments)
                self.assertEqual(result[0], status)
                self.assertIn(cause, result[1])

    def test_a_second_launch_hands_over_its_argument(self):
        app = self.launch("#000000")
        self.assertEqual(self.run_app("36", "174", "133"), (0, ""))
        app.wait_for_color("#24ae85")
        self.assertEqual(len(app.root.children()), 1)

    def test_colour_page_and_size_survive_a_restart(self):
        app = self.launch("hsv(200, 0%, 50%)")
        app.keys("alt+2")
        app.find("Copy HSL")
        wide = width_of(app)
        app.keys("F9")
        until(lambda: width_of(app) < 400, "a narrow window")
        app.quit()

        app = self.launch()
        app.wait_for_color("#808080")
        self.assertEqual(app.value("Hue"), 200)
        self.assertLess(width_of(app), 400)
        app.keys("F9")
        app.find("Copy HSL")
        expect(lambda: width_of(app), wide)

    def test_history_survives_a_kill(self):
        app = self.launch("#24ae85")
        app.press("Copy Colour")
        until((self.home / "state/hue-picker/history.ini").exists)
        app.kill()
        app = self.launch("#000000")
        app.press("#24ae85")
        app.wait_for_color("#24ae85")

    def test_pages_fold_away_in_a_narrow_window(self):
        app = self.launch()
        app.find("Brightness by Hue")
        xdotool("windowsize", app.active_window(), 370, 700)
        until(lambda: width_of(app) <= 370, "a narrow window")
        app.keys("F9")
        until(lambda: app.box(app.find("Brightness by Hue"))[2] < 370, "a narrow chart")
        app.press("Back to the Picker")
        app.type_in("Colour", "blue", "Return")
        app.wait_for_color("#0000ff")
        self.put_on_clipboard(b"0x0024AE85")
        app.paste()
        app.wait_for_toast("The zero was read as opacity")
        dismiss = app.find_toast_button("Dismiss")
        until(lambda: 0 < sum(dismiss.extents()[::2]) <= 360, "a toast that fits")

    def test_quitting_from_the_preferences(self):
        self.prefer("default-notation='{R}'", "templates=['{r}', '{R}']")
        app = self.launch()
        app.keys("ctrl+comma")
        app.tab_to("Amber Emitter", "text")
        xdotool("type", "#ffbf00")
        app.keys("ctrl+q")
        app.process.wait(30)
        stored = (self.home / "config/glib-2.0/settings/keyfile").read_text()
        self.assertIn("amber='#ffbf00'", stored)
        self.assertIn("default-notation='{R}'", stored)

    def test_quitting_from_any_window(self):
        def open_file_dialog(app):
            app.keys("ctrl+o")
            until(lambda: any("Cancel" in node.name() for node in app.root.walk(backward=True)))

        def open_message_dialog(app):
            app.keys("alt+4")
            app.press("New Palette")

        def open_about(app):
            app.press("Main Menu")
            app.press("About Hue Picker")
            app.wait_for_label("The Hue Picker project")

        for show in [open_file_dialog, open_message_dialog, open_about]:
            with self.subTest(show.__name__):
                app = self.launch()
                main = app.active_window()
                show(app)
                until(lambda: app.active_window() != main, "the dialog’s focus")
                app.keys("ctrl+q")
                self.assertEqual(app.process.wait(PATIENCE), 0)

    def test_quitting_over_its_own_question_asks_once(self):
        app = self.launch()
        main = app.active_window()
        app.keys("alt+4", "ctrl+d")
        store = self.home / "data/hue-picker/palettes.json"
        until(store.exists)
        store.unlink()
        store.mkdir()
        app.slide("Red", 1)
        app.keys("ctrl+d", "ctrl+q")
        first = until(lambda: app.active_window() != main and app.active_window(), "the question")
        app.keys("ctrl+q")
        until(lambda: app.active_window() not in (main, first), "the question again")
        expect(lambda: len(app.root.children()), 2)

    def test_quitting_from_a_menu(self):
        app = self.launch()
        app.press("Main Menu")
        app.find("Help", "menu item")
        app.keys("ctrl+q")
        self.assertEqual(app.process.wait(PATIENCE), 0)

    def test_help_opens_once_and_leaves_the_window_usable(self):
        app = self.launch()
        main = app.active_window()
        app.keys("F1")
        app.wait_for_label("man hue-picker-cli")
        guide = until(lambda: app.active_window() != main and app.active_window())
        xdotool("windowactivate", "--sync", main)
        app.keys("F1")
        expect(app.active_window, guide)
        self.assertEqual(len(app.root.children()), 2)
        app.keys("ctrl+q")
        self.assertEqual(app.process.wait(PATIENCE), 0)

    def test_preferences(self):
        app = self.launch("#ffbf00")
        app.keys("ctrl+comma")
        app.click("Upper-Case Hex", role="check box")
        app.wait_for_color("#FFBF00")
        app.type_in("Amber Emitter", "#ffbf00", "Return")
        expect(lambda: app.description("Copy RGBY Match").split()[1::2], ["0", "0", "0", "255"])

        app.click("Templates", role="page tab")
        entry = app.find("New Template", "text")
        app.type_in("New Template", "<{nope}>", "Return")
        app.wait_for_label("nope")
        app.press("Flutter")
        expect(entry.description, "Color(0xFFFFBF00)")
        self.assertEqual(app.description("Insert {g}"), "191")
        self.assertEqual(app.description("Insert {rgb}"), "rgb(255, 191, 0)")
        app.type_in("New Template", "<b>_{g}", "Home", "Right", "Right", "Right")
        app.click("Insert {r}")
        expect(entry.description, "<b>255_191")
        app.keys("Return")
        app.find("Remove <b>{r}_{g}")
        app.keys("Escape")
        until(lambda: len(app.root.children()) == 1)
        app.keys("alt+2")
        app.press("Copy <b>{r}_{g}")
        expect(read_clipboard, "<b>255_191")


if __name__ == "__main__":
    unittest.main()
