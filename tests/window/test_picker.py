"""The sliders, the plane, the entry and undo."""

import time
import unittest
from pathlib import Path

from driver import WindowTest, expect, pixel, read_clipboard, screenshot, until, xdotool

UP, DOWN = 4, 5


def turn_wheel(point, *buttons, shift=False):
    clicks = [word for button in buttons for word in ("click", button)]
    xdotool("mousemove", *point, "sleep", 0.05,
            *(["keydown", "shift", *clicks, "keyup", "shift"] if shift else clicks))


def count_colors(box):
    return len(set(screenshot(box).getdata()))


class Picker(WindowTest):
    def test_opens_on_its_argument_and_links_the_sliders(self):
        app = self.launch("#24ae85")
        app.wait_for_color("#24ae85")
        self.assertEqual([round(app.value(name)) for name in
                          ["Red", "Green", "Blue", "Hue", "Saturation", "Value", "HSL Hue",
                           "HSL Saturation", "Lightness", "Opacity"]],
                         [36, 174, 133, 162, 79, 68, 162, 66, 41, 100])
        app.slide("Red", 255)
        app.wait_for_color("#ffae85")
        self.assertEqual((app.text("Value, as a Number"), app.text("Hue, as a Number")),
                         ("100", "20.2"))
        app.slide("Opacity", 50)
        app.wait_for_color("#ffae8580")

    def test_swatch_numbers_and_hex_agree(self):
        app = self.launch("#000000")
        app.slide("Red", 127.6)
        app.wait_for_color("#800000")
        self.assertEqual(app.text("Red, as a Number"), "128")
        swatch = app.point("Current Colour")
        expect(lambda: pixel(*swatch), "#800000")

    def test_hue_and_saturation_survive_the_ends(self):
        app = self.launch("hsv(200, 100%, 100%)")
        for name, end, end_color, back in [("Saturation", 0, "#ffffff", 100),
                                           ("Value", 0, "#000000", 100),
                                           ("Lightness", 0, "#000000", 50),
                                           ("Lightness", 100, "#ffffff", 50)]:
            app.slide(name, end)
            app.wait_for_color(end_color)
            app.slide(name, back)
            app.wait_for_color("#00aaff")

    def test_a_hue_typed_on_grey_sticks_and_focus_changes_nothing(self):
        app = self.launch("hsv(0, 0%, 33.33%)")
        app.type_in("Hue, as a Number", "120,5", "Return")
        expect(lambda: round(app.value("Hue"), 9), 120.5)
        app.keys(*["Tab"] * 45)
        app.press("H × S")
        app.find("Plane of Hue and Saturation")
        self.assertAlmostEqual(app.value("Hue"), 120.5)
        self.assertAlmostEqual(app.value("Value"), 33.33)

    def test_a_drag_is_one_step_and_hue_stays_at_360(self):
        app = self.launch("#00ff00")
        app.drag(app.point("Hue", 0.5, role="slider"), app.point("Hue", 1.2, role="slider"))
        app.wait_for_color("#ff0000")
        self.assertEqual((app.value("Hue"), app.value("HSL Hue")), (360, 360))
        app.keys("ctrl+z")
        app.wait_for_color("#00ff00")
        app.keys("ctrl+shift+z")
        app.wait_for_color("#ff0000")

    def test_the_plane_by_pointer_and_keys(self):
        app = self.launch("hsv(240, 50%, 50%)")
        plane = "Plane of Saturation and Value"
        app.drag(app.point(plane), app.point(plane, 1.1, -0.1))
        app.wait_for_color("#0000ff")
        app.keys("shift+Left", "Down")
        expect(lambda: (round(app.value("Saturation")), round(app.value("Value"))), (90, 99))

    def test_the_lightness_sweep_is_one_step(self):
        app = self.launch("hsl(200 60% 20%)")
        before = app.text()
        # Found beforehand, as each question waits for a frame while it plays.
        play, lightness = app.find("Sweep Lightness"), app.find("Lightness", "slider")
        play.click()
        until(lambda: lightness.value() > 25)
        self.assertTrue(play.has_state("pressed"))
        play.click()
        until(lambda: not play.has_state("pressed"))
        self.assertEqual((round(app.value("Hue")), round(app.value("HSL Saturation"))), (200, 60))
        app.keys("ctrl+z")
        app.wait_for_color(before)

    def test_a_press_on_a_knob_stops_the_sweep(self):
        app = self.launch("hsl(180 60% 20%)")
        play, knob = app.find("Sweep Lightness"), app.point("Hue", role="slider")
        play.click()
        until(lambda: play.has_state("pressed"))
        xdotool("mousemove", *knob, "sleep", 0.05, "click", 1)
        expect(lambda: play.has_state("pressed"), False)
        self.assertAlmostEqual(app.value("Hue"), 180)

    def test_typing_stops_the_sweep(self):
        app = self.launch()
        play, entry = app.find("Sweep Lightness"), app.point("Colour", role="text")
        play.click()
        until(lambda: play.has_state("pressed"))
        xdotool("mousemove", *entry, "click", 1)
        until(lambda: not play.has_state("pressed"))
        app.type_in("Colour", "blue", "Return")
        app.wait_for_color("#0000ff")

    def test_invalid_text_is_explained_and_changes_nothing(self):
        app = self.launch("#24ae85")
        app.type_in("Colour", "<b>#12", "Return")
        self.assertIn(until(lambda: app.find("Colour", "text").description()), app.labels())
        self.assertEqual(app.value("Red"), 36)
        app.keys("Escape")
        app.wait_for_color("#24ae85")
        app.type_in("Red, as a Number", "300", "Return")
        app.wait_for_toast("255")
        self.assertEqual(app.value("Red"), 36)
        app.type_in("Colour", "color(display-p3 1 0 0)", "Return")
        app.wait_for_label("outside sRGB")
        app.wait_for_color("#ff0b0c")

    def test_an_error_waits_for_enter_moves_nothing_and_goes_with_the_next_key(self):
        app = self.launch("#24ae85")
        entry = app.find("Colour", "text")
        nodes = entry, app.find("Red", "slider"), app.find("Plane of Saturation and Value")
        places = [app.box(node) for node in nodes]
        app.type_in("Colour", "#3584e")
        app.wait_for_color("#3584e")
        app.catch_up(1)
        self.assertEqual(entry.description(), "")
        app.keys("Return")
        x, y, width, height = app.box(app.find(until(entry.description), "label"))
        self.assertEqual([app.box(node) for node in nodes], places)
        self.assertLessEqual(y + height, places[0][1])

        app.keys("4")
        app.wait_for_color("#3584e4")
        self.assertEqual(entry.description(), "")
        app.keys("BackSpace", "Return")
        until(entry.description)
        button = app.point("H × S", 0.2, 0.75)
        self.assertTrue(x < button[0] < x + width and y < button[1] < y + height)
        app.click("H × S", 0.2, 0.75)
        app.find("Plane of Hue and Saturation")

    def test_a_click_selects_a_number_and_a_key_ends_its_error(self):
        app = self.launch("#24ae85")
        number = app.find("Green, as a Number", "text")
        app.click("Green, as a Number")
        app.keys("3", "0", "0", "Return")
        expect(number.text, "300")
        toast = app.wait_for_toast("255")
        app.keys("BackSpace")
        expect(number.text, "30")
        self.assertNotIn(toast, app.labels())

        app.click("Blue, as a Number", 0.1)
        app.wait_for_color("#241e85")
        app.catch_up(0.6)  # or it would be a double click
        app.click("Blue, as a Number", 0.1)
        app.keys("0")
        expect(lambda: app.text("Blue, as a Number"), "0133")

        app.drag(app.point("Red, as a Number", 0.73), app.point("Red, as a Number", 0.3))
        app.keys("9")
        expect(lambda: app.text("Red, as a Number"), "96")

    def test_a_notch_is_a_step_unless_the_page_scrolls(self):
        app = self.launch("hsv(100.5, 50%, 50%)")
        hue = app.find("Hue", "slider")
        for point in app.point("Hue", role="slider"), app.point("Hue, as a Number"):
            turn_wheel(point, UP, UP, DOWN)
            expect(lambda: round(hue.value(), 6), 101.5)
            turn_wheel(point, DOWN, shift=True)
            expect(lambda: round(hue.value(), 6), 91.5)
            hue.set_value(100.5)

        xdotool("windowsize", app.active_window(), 1000, 480)
        until(lambda: app.root.children()[0].extents()[3] <= 480, "a low window")
        app.catch_up(0.3)
        color, top = app.text(), app.box(hue)[1]
        turn_wheel(app.point("Red", role="slider"), DOWN, DOWN, DOWN)
        until(lambda: app.box(hue)[1] < top, "the picker to scroll")
        self.assertEqual(app.text(), color)

    def test_white_shows_its_hues_and_plus_adds_it(self):
        self.prefer("plane='hs'")
        app = self.launch("#ffffff")
        for name, role, down in [("Hue", "slider", 0.5), ("HSL Hue", "slider", 0.5),
                                 ("Plane of Hue and Saturation", "", 0.02)]:
            until(lambda: count_colors((*app.point(name, 0.6, down, role), 50, 1)) > 20, name)

        # The halves of Copy meet with no background between their corners.
        x, y, _, _ = app.box(app.find("Copy in Another Notation"))
        self.assertEqual(pixel(x + 1, y), pixel(x + 12, y))

        app.click("Add Colour to Palette")
        store = self.home / "data/hue-picker/palettes.json"
        until(lambda: store.exists() and "#ffffff" in store.read_text(), "the palette")

    def test_alone_in_a_wide_window_the_plane_is_beside_the_sliders(self):
        app = self.launch("#24ae85")
        plane, red = app.find("Plane of Saturation and Value"), app.find("Red", "slider")
        app.find("Brightness by Hue")
        app.keys("F9")
        until(lambda: app.root.children()[0].extents()[2] <= 370, "a narrow window")
        xdotool("windowsize", app.active_window(), 1200, 600)
        until(lambda: plane.extents()[0] + plane.extents()[2] < red.extents()[0], "two columns")

    def test_copy(self):
        app = self.launch("#24ae85")
        app.press("Copy Colour")
        expect(read_clipboard, "#24ae85")
        app.wait_for_toast("Copied #24ae85")
        app.slide("Blue", 0)
        app.keys("ctrl+c")
        expect(read_clipboard, "#24ae00")
        app.press("Copy in Another Notation")
        app.press("rgb(36, 174, 0)")
        expect(read_clipboard, "rgb(36, 174, 0)")
        app.press("#24ae85")
        app.wait_for_color("#24ae85")

    def test_an_idle_window_uses_no_processor(self):
        app = self.launch("#24ae85")
        app.find("Brightness by Hue")

        def wake_ups():
            return [line for task in sorted(Path(f"/proc/{app.process.pid}/task").iterdir())[:1]
                    for line in (task / "status").read_text().splitlines() if "ctxt" in line]

        def sleeps():
            before = wake_ups()
            time.sleep(1.5)
            return wake_ups() == before

        xdotool("mousemove", 0, 0)
        until(sleeps, "the window to fall asleep")


if __name__ == "__main__":
    unittest.main()
