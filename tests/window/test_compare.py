"""The Compare and Details pages."""

import os
import subprocess
import unittest

from driver import WindowTest, expect, pixel, read_clipboard, screenshot, until, xdotool


def cli(*arguments):
    return subprocess.run([os.environ["HP_CLI"], *arguments], check=True, capture_output=True,
                          text=True).stdout


class Compare(WindowTest):
    def test_each_wheel_shows_and_copies_its_result(self):
        app = self.launch("hsv(30, 100%, 100%)")
        for label, name in [("Standard", "standard"), ("Naive Amber", "naive-amber"),
                            ("Squeezed Amber", "squeezed-amber"), ("Sine", "sine")]:
            levels = cli("channels", "--algorithm", name, "30", "100", "100").split()
            app.press(f"{label}: Copy Drive Levels")
            expect(read_clipboard, ", ".join(str(int(float(x) * 255 + 0.5)) for x in levels))
        app.press("Standard: Copy Hex")
        expect(read_clipboard, "#ff8000")

    def test_plots_follow_the_sliders(self):
        app = self.launch("#ff0000")
        box = app.box(app.find("Sine: Levels by Hue"))
        until(lambda: len(screenshot(box).getcolors(1 << 24)) > 100, "a plot")
        before = screenshot(box)
        app.slide("Saturation", 40)
        until(lambda: screenshot(box) != before, "a new plot")
        app.slide("Saturation", 100)
        until(lambda: screenshot(box) == before, "the first plot")

    def test_the_cursor_by_pointer_and_keys(self):
        app = self.launch("#00ff00")
        chart = "Squeezed Amber: Levels by Hue"
        app.drag(app.point(chart), app.point(chart, 1.05))
        expect(lambda: app.value("Hue"), 360)
        app.keys("shift+Left", "Left")
        expect(lambda: round(app.value("Hue")), 349)

    def test_hovering_reads_out_and_changes_nothing(self):
        app = self.launch("#00ff00")
        box = app.box(app.find("Standard: Levels by Hue"))

        def dark_pixels():
            return sum(screenshot(box).convert("L").histogram()[30:60])

        until(dark_pixels)
        before = dark_pixels()
        xdotool("mousemove", *app.point("Standard: Levels by Hue", 0.6))
        until(lambda: dark_pixels() > before + 1000, "the read-out")
        self.assertEqual(app.text(), "#00ff00")

    def test_a_click_enlarges_and_escape_returns(self):
        app = self.launch("#00ff00")
        app.click("Sine: Levels by Hue")
        app.wait_until_gone("Standard: Levels by Hue")
        self.assertEqual(app.text(), "#00ff00")
        app.keys("Escape")
        app.find("Standard: Levels by Hue")

    def test_choosing_wheels(self):
        app = self.launch()
        app.press("Choose Wheels")
        app.tab_to("OKLCh", "check box")
        app.keys("space")
        app.find("OKLCh: Levels by Hue")

    def test_the_page_follows_the_focus_but_not_into_a_popover(self):
        app = self.launch()
        xdotool("windowsize", app.active_window(), 1240, 420)
        chart = app.find("Brightness by Hue")
        button = app.find("Choose Wheels")
        until(lambda: app.root.children()[0].extents()[3] <= 420, "a low window")
        before = button.extents()
        app.click("Choose Wheels")
        app.tab_to("Import Wheel…")
        app.catch_up(0.3)
        self.assertEqual(button.extents(), before)
        app.keys("Escape")
        app.tab_to("Brightness by Hue")
        until(lambda: chart.extents()[1] + chart.extents()[3] <= 420, "the chart in view")

    def test_the_sweep_plays_leaves_the_colour_and_stops_when_hidden(self):
        app = self.launch("#00ff00")
        app.press("Animated Sweep")
        swatch = app.point("Standard", role="image")
        play, grey_button = app.find("Play the Sweep"), app.find("Grey")
        position = app.find("Sweep Position", "slider")
        first = pixel(*swatch)
        until(lambda: pixel(*swatch) != first, "the sweep")
        self.assertTrue(play.has_state("pressed"))

        app.click("Sweep Position")
        expect(lambda: play.has_state("pressed"), False)
        position.set_value(240)
        expect(lambda: pixel(*swatch), "#0000ff")
        play.click()
        grey_button.click()
        until(lambda: (grey := pixel(*swatch))[1:3] == grey[3:5] == grey[5:], "grey")
        app.keys("alt+2")
        app.find("Copy HSL")
        app.keys("alt+1")
        self.assertFalse(app.find("Play the Sweep").has_state("pressed"))
        app.click("Colour", role="text")
        app.keys("Escape")
        app.find("Standard: Levels by Hue")
        self.assertEqual(app.text(), "#00ff00")

    def test_a_press_on_the_moving_knob_stops_the_sweep(self):
        app = self.launch("#00ff00")
        app.press("Animated Sweep")
        play, position = app.find("Play the Sweep"), app.find("Sweep Position", "slider")
        app.find("Speed", "slider").set_value(1)
        middle = app.point("Sweep Position")
        position.set_value(180)
        self.assertTrue(play.has_state("pressed"))
        xdotool("mousemove", *middle, "sleep", 0.05, "click", 1)
        expect(lambda: play.has_state("pressed"), False)
        app.drag(middle, app.point("Sweep Position", 0.25))
        until(lambda: 60 < app.value("Sweep Position") < 120, "the knob to follow")

    def test_flat_curves_are_explained(self):
        app = self.launch("#000000")
        app.wait_for_label("Black has no hue")
        _, top, _, height = app.box(app.find("Use Full Saturation"))
        self.assertLessEqual(top + height, app.box(app.find("Standard: Enlarge"))[1])
        self.assertNotIn("band", until(lambda: app.description("Brightness by Hue")))
        app.press("Use Full Saturation")
        app.wait_until_gone("Use Full Saturation")
        self.assertEqual([app.value("Saturation"), app.value("Value")], [100, 100])
        app.wait_for_label("Sine is the most even")

    def test_exports_are_those_of_the_command(self):
        app = self.launch("#ff0000")
        app.press("Export")
        app.tab_to("Levels by Hue", "menu item")
        app.keys("Right", "Down", "Down", "Return")
        app.choose_file(self.home / "window.svg")
        app.wait_for_toast("Saved “window.svg”")
        cli("plot", "curves", "-o", self.home / "command.svg")
        self.assertEqual(*[[line for line in (self.home / name).read_text().splitlines()
                            if "<path" in line] for name in ["window.svg", "command.svg"]])

    def test_keys_work_after_a_submenu(self):
        app = self.launch("#ff0000")
        app.press("Export")
        app.tab_to("Copy as CSS Gradient", "menu item")
        app.keys("Right", "Down", "Return")
        expect(read_clipboard, cli("gradient", "--algorithm", "standard").strip())
        until(lambda: any(node.has_state("focused") for node in app.named("Export")), "the focus")
        app.keys("ctrl+c")
        expect(read_clipboard, "#ff0000")


class Details(WindowTest):
    def open(self, color):
        app = self.launch(color)
        app.keys("alt+2")
        return app

    def test_notations(self):
        app = self.open("#24ae85")
        app.press("Copy OKLCh")
        expect(read_clipboard, cli("convert", "--to", "oklch", "#24ae85").strip())
        self.assertIn("(not exact)", app.description("Copy CSS Name"))
        app.press("Choose Notations")
        app.tab_to("OKLCh", "check box")
        app.keys("space")
        app.wait_until_gone("Copy OKLCh")

    def test_contrast_and_its_fix(self):
        app = self.open("#777777")
        expect(lambda: app.description("Sample Text"), "4.478 : 1")
        app.press("Go to the Nearest Colour That Passes AA")
        app.wait_for_color("#767676")
        app.type_in("Background", "#767676", "Return")
        expect(lambda: app.description("Sample Text"), "1.000 : 1")

    def test_a_click_selects_a_harmony(self):
        app = self.open("#ff0000")
        app.press("#00ffff")
        app.wait_for_color("#00ffff")


if __name__ == "__main__":
    unittest.main()
