"""The OKLCh controls, and colours beyond 8-bit sRGB."""

import json
import unittest

from driver import (PEER, WindowTest, expect, pixel, read_clipboard, read_line, screenshot, until,
                    xdotool)

WIDE = "oklch(0.7 0.35 150)"
PLANE = "Plane of OKLCh Lightness and Chroma"


def shown(app):
    return app.description("Copy as OKLCh")


class Oklch(WindowTest):
    def stored(self):
        store = self.home / "data/hue-picker/palettes.json"
        return json.loads(store.read_text())["palettes"][0]["colors"] if store.exists() else []

    def test_edit_restart_and_copy(self):
        self.prefer("default-notation='given'")
        app = self.launch(WIDE)
        app.wait_for_color(WIDE)
        app.type_in("OKLCh Lightness, as a Number", "63,7", "Return")
        app.wait_for_color("oklch(0.637 0.35 150)")
        app.quit()

        app = self.launch()
        self.assertEqual([round(app.value("OKLCh " + name), 9)
                          for name in ("Lightness", "Chroma", "Hue")], [63.7, 0.35, 150])
        app.press("Copy Colour")
        expect(read_clipboard, "oklch(0.637 0.35 150)")

    def test_a_long_value_is_all_in_sight_in_large_text(self):
        self.prefer("default-notation='oklch'")
        self.configure("gtk-4.0/settings.ini", "[Settings]\ngtk-font-name=Sans 15\n")
        long = "oklch(0.63712 0.23745 259.815 / 0.55)"
        app = self.launch(long)
        app.wait_for_color(long)
        entry = app.find("Colour", "text")
        x, y, width, height = app.box(entry)
        for across, offset in (1, 0), (width - 2, len(long)):
            xdotool("mousemove", x + across, y + height // 2, "click", 1)
            expect(lambda: entry.get("Text", "CaretOffset"), offset)
        app.click("Copy as OKLCh")
        expect(read_clipboard, long)

    def test_the_controls_come_and_go_and_nothing_moves(self):
        app = self.launch("#24ae85")
        place = app.point("Colour", role="text"), app.point("Opacity", role="slider")[1]
        self.assertIsNone(app.look_for("OKLCh Hue"))
        app.type_in("Colour", "oklab(0.5 0.1 0)", "Return")
        app.find(PLANE)
        app.wait_until_gone("HSL Hue")
        app.catch_up(0.3)
        self.assertEqual((app.point("Colour", role="text"), app.point("Opacity", role="slider")[1]),
                         place)
        app.press("S × V")
        app.find("HSL Hue", "slider")
        app.quit()

        app = self.launch()
        app.find("HSL Hue", "slider")
        app.press("OKLCh")
        expect(lambda: shown(app), "oklch(0.5 0.1 0)")
        app.keys("alt+2")
        expect(lambda: app.description("Copy As Given"), "oklab(0.5 0.1 0)")

    def test_the_focus_does_not_come_back_to_a_hidden_number(self):
        app = self.launch("oklch(0.97 0 100)")
        app.press("S × V")
        xdotool("windowsize", app.active_window(), 370, 700)
        until(lambda: app.root.children()[0].extents()[2] <= 370, "a narrow window")
        app.click("Hue, as a Number")
        app.keys("alt+2")
        app.press("oklch(0.25 0 100)")
        app.catch_up(0.3)
        app.keys("F9")
        app.catch_up(0.3)
        app.find("OKLCh Hue", "slider")
        self.assertEqual(app.errors(), "")

    def test_sliders_and_plane_give_short_numbers(self):
        app = self.launch("oklch(0.637 0.237 25.331)")
        for name, end, back in [("Lightness", 0, 63.7), ("Lightness", 100, 63.7),
                                ("Chroma", 0, 0.237)]:
            app.slide("OKLCh " + name, end)
            until(lambda: shown(app) != "oklch(0.637 0.237 25.331)")
            app.slide("OKLCh " + name, back)
            expect(lambda: shown(app), "oklch(0.637 0.237 25.331)")
        app.tab_to("OKLCh Hue", "slider")
        app.keys("Right")
        expect(lambda: shown(app), "oklch(0.637 0.237 26.331)")
        app.keys("Left")
        expect(lambda: shown(app), "oklch(0.637 0.237 25.331)")
        app.click("OKLCh Chroma", 0.23, role="slider")
        until(lambda: "0.237" not in shown(app))
        self.assertRegex(shown(app), r"^oklch\(0\.637 0\.\d{1,3} 25\.331\)$")
        app.click(PLANE, 0.31, 0.47)
        until(lambda: "0.637" not in shown(app))
        self.assertRegex(shown(app), r"^oklch\(0\.5\d{0,2} 0\.12\d? 25\.331\)$")
        lightness, chroma = app.value("OKLCh Lightness"), app.value("OKLCh Chroma")
        app.keys("Up")
        expect(lambda: round(app.value("OKLCh Lightness") - lightness, 9), 1)
        self.assertEqual(app.value("OKLCh Chroma"), chroma)

    def test_the_trough_marks_both_edges(self):
        app = self.launch("oklch(0.7 0.02 150)")
        x, y, width, height = app.box(app.find("OKLCh Chroma", "slider"))

        def count_marks():
            row = screenshot((x + width // 4, y + height // 2, width * 2 // 3, 1))
            return list(row.getdata()).count((255, 255, 255))

        expect(count_marks, 2)

    def test_the_mark_lasts_and_offers_the_mapped_colour(self):
        app = self.launch(WIDE)
        app.wait_for_color("#00c248")
        swatch = app.point("Current Colour", down=0.3)
        expect(lambda: pixel(*swatch), "#00c248")
        self.assertEqual(round(app.value("Green")), 0xc2)
        self.assertFalse([label for label in app.labels() if "mapped" in label])
        app.press("Copy Colour")
        app.wait_for_toast("Copied #00c248 (mapped into sRGB)")

        app.press("Outside sRGB")
        app.press("Use #00c248")
        app.wait_until_gone("Outside sRGB")
        self.assertEqual(app.text(), "#00c248")
        app.keys("ctrl+z")
        app.find("Outside sRGB")
        app.press("Most Chroma in sRGB")
        expect(lambda: shown(app), "oklch(0.7 0.1927 150)")
        app.wait_until_gone("Outside sRGB")

        # The copy went into the recent colours as it was given.
        app.press(WIDE)
        expect(lambda: shown(app), WIDE)

    def test_pasting_the_hex_of_a_wide_colour_takes_it(self):
        app = self.launch(WIDE)
        app.find("Outside sRGB")
        self.put_on_clipboard(b"#00c248")
        app.paste()
        app.wait_until_gone("Outside sRGB")

    def test_a_palette_keeps_the_value_in_and_out(self):
        (self.home / "theme.css").write_text(":root { --leaf: oklch(70% 0.35 150); --ink: #000; }")
        app = self.launch("oklch(0.5 0.1 20)", self.home / "theme.css")
        app.click("ink #000000")
        app.wait_for_color("#000000")
        app.click(f"leaf {WIDE}")
        expect(lambda: shown(app), WIDE)
        self.assertEqual(self.stored(), [{"hex": "#00c248", "value": WIDE, "name": "leaf"},
                                         {"hex": "#000000", "name": "ink"}])

    def test_exports_keep_the_value_or_count_what_was_mapped(self):
        (self.home / "theme.css").write_text(f":root {{ --leaf: {WIDE}; }}")
        app = self.launch(self.home / "theme.css")
        app.find(f"leaf {WIDE}")

        def export(label, extension):
            path = self.home / f"out.{extension}"
            app.press("Palette Menu")
            app.press("Export")
            app.press(f"{label} (.{extension})…")
            app.choose_file(path)
            return app.wait_for_toast(f"Saved “{path.name}”"), path.read_text()

        for kind in [("CSS Custom Properties", "css"), ("JSON", "json"), ("CSV Table", "csv")]:
            toast, text = export(*kind)
            self.assertNotIn("mapped", toast)
            self.assertIn(WIDE, text)
        toast, text = export("GIMP Palette", "gpl")
        self.assertIn("1 colour was mapped into sRGB", toast)
        self.assertRegex(text, r"0 +194 +72\sleaf")

    def test_the_swatch_drags_out_as_given(self):
        app = self.launch(WIDE)
        swatch = app.point("Current Colour", down=0.3)
        peer = self.open_drag_peer("text/plain;charset=utf-8")
        app.drag(swatch, PEER)
        self.assertEqual(read_line(peer), WIDE)

    def test_the_scale_is_added_with_names(self):
        app = self.launch("oklch(0.623 0.214 259.815)")
        app.keys("alt+2")
        app.press("Add to Palette: Scale")
        colors = until(self.stored)
        self.assertEqual([color["name"] for color in colors],
                         [f"blue-{n}" for n in (50, *range(100, 1000, 100), 950)])
        self.assertEqual(colors[5]["value"], "oklch(0.623 0.214 259.815)")
        app.press(colors[0]["value"])
        expect(lambda: shown(app), colors[0]["value"])

    def test_a_shade_dropped_on_the_picker_keeps_its_numbers(self):
        app = self.launch("oklch(0.97 0 100)")
        app.keys("alt+2")
        app.drag(app.point("oklch(0.25 0 100)"), app.point(PLANE))
        expect(lambda: shown(app), "oklch(0.25 0 100)")


if __name__ == "__main__":
    unittest.main()
