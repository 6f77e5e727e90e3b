"""Selecting, changing and sorting a palette's colours."""

import json
import unittest

from driver import PEER, WindowTest, expect, read_clipboard, until, xdotool

GPL = "GIMP Palette\nName: Stage\n255 0 0 Deep Red\n0 255 0 Leaf\n0 0 255 Sky\n0 0 128 Night\n"


class Swatches(WindowTest):
    def setUp(self):
        super().setUp()
        (self.home / "stage.gpl").write_text(GPL)
        self.app = self.launch("#101080", self.home / "stage.gpl")
        self.app.wait_for_toast("Imported")

    def stored(self, field):
        store = self.home / "data/hue-picker/palettes.json"
        palettes = json.loads(store.read_text())["palettes"] if store.exists() else []
        return [[color.get(field, "") for color in palette["colors"]] for palette in palettes]

    def click_with(self, key, name):
        xdotool("mousemove", *self.app.point(name), "keydown", key, "click", 1, "keyup", key)

    def from_menu(self, name, *items):
        xdotool("mousemove", *self.app.point(name), "sleep", 0.05, "click", 3)
        for item in items:
            self.app.find(item, "menu item").click()

    def test_replace_and_rename_leave_the_current_colour(self):
        app = self.app
        self.from_menu("Leaf #00ff00", "Replace With the Current Colour")
        app.wait_for_toast("“Leaf” is now #101080")
        self.from_menu("Sky #0000ff", "Rename")
        until(lambda: app.find("Name of the selected colour", "text").extents()[2])
        x, y, width, height = app.box(app.find("Sky #0000ff"))
        left, top = app.point("Name of the selected colour", role="text")
        self.assertTrue(x < left < x + width and y < top < y + height)
        xdotool("type", "Sea")
        app.keys("Return")
        app.find("Sea #0000ff")
        expect(lambda: self.stored("hex"), [["#ff0000", "#101080", "#0000ff", "#000080"]])
        self.assertEqual(app.text(), "#101080")

    def test_several_colours(self):
        app = self.app
        self.click_with("ctrl", "Deep Red #ff0000")
        self.click_with("ctrl", "Sky #0000ff")
        app.wait_for_label("2 of 4 selected")
        app.keys("ctrl+c")
        expect(read_clipboard, "#ff0000\n#0000ff\n")
        self.from_menu("Sky #0000ff", "Copy as CSS Variables")
        expect(read_clipboard, ":root {\n  --deep-red: #ff0000;\n  --sky: #0000ff;\n}\n")
        app.drag(app.point("Sky #0000ff"), app.point("Night #000080"))
        expect(lambda: self.stored("name"), [["Leaf", "Night", "Deep Red", "Sky"]])
        self.from_menu("Sky #0000ff", "Move To", "New Palette")
        expect(lambda: self.stored("name"), [["Leaf", "Night"], ["Deep Red", "Sky"]])
        until(lambda: app.find("Night #000080").has_state("focused"))
        app.keys("ctrl+a", "Delete")
        app.wait_for_toast("Deleted 2 colours")
        app.keys("ctrl+z")
        app.find("Leaf #00ff00")
        self.assertEqual(app.text(), "#101080")

    def test_drops(self):
        app = self.app
        tile, space = app.point("Leaf #00ff00"), app.point("Colours", 0.5, 0.7)
        self.open_drag_peer("text/plain;charset=utf-8", b"oklch(0.7 0.1 200)")
        app.drag(PEER, tile)
        app.find("Leaf oklch(0.7 0.1 200)")
        app.drag(PEER, space)
        expect(lambda: self.stored("name"), [["Deep Red", "Leaf", "Sky", "Night", ""]])
        self.assertEqual(app.text(), "#101080")

    def test_drops_work_after_the_page_has_been_away(self):
        app = self.app
        app.drag(app.point("Night #000080"), app.point("Deep Red #ff0000"))
        expect(lambda: self.stored("name")[0][0], "Night")
        app.keys("alt+2")
        app.drag(app.point("Current Colour"), app.point("Sample Text"))
        expect(lambda: app.text("Background"), "#101080")
        app.keys("alt+4")
        app.drag(app.point("Sky #0000ff"), app.point("Night #000080"))
        expect(lambda: self.stored("name")[0][0], "Sky")
        self.assertEqual(app.text(), "#101080")

        app.click("Leaf #00ff00")
        app.wait_for_color("#00ff00")
        app.keys("alt+2")
        app.drag(app.point("Current Colour"), app.point("Sample Text"))
        expect(lambda: app.text("Background"), "#00ff00")

    def test_replace_lights_up_when_the_colour_has_been_altered(self):
        app = self.app
        replace = app.find("Replace With the Current Colour")
        app.click("Leaf #00ff00")
        app.wait_for_color("#00ff00")
        self.assertFalse(replace.has_state("sensitive"))
        app.slide("Red", 16)
        until(lambda: replace.has_state("sensitive"))
        replace.click()
        app.find("Leaf #10ff00")
        self.assertFalse(replace.has_state("sensitive"))

    def test_the_nearest_stays_under_the_pointer(self):
        app = self.app

        def order():
            return [node.name().split()[0] for node in app.find("Colours").children()]

        app.press("Sort")
        app.press("Nearest to the Current Colour")
        expect(order, ["Night", "Sky", "Deep", "Leaf"])
        app.click("Sky #0000ff")
        app.wait_for_color("#0000ff")
        app.keys("Right", "alt+Up")
        app.wait_for_toast("Sorted colours cannot be moved")
        self.assertEqual((order(), app.text()), (["Night", "Sky", "Deep", "Leaf"], "#ff0000"))
        self.assertEqual(self.stored("name"), [["Deep Red", "Leaf", "Sky", "Night"]])

        app.type_in("Colour", "#00f000", "Return")
        expect(lambda: order()[0], "Leaf")
        self.assertIn("ΔE 4.1", app.description("Leaf #00ff00"))
        app.press("Sort")
        app.press("Keep This Order")
        expect(lambda: self.stored("name")[0][0], "Leaf")

    def test_rows_and_names(self):
        app = self.app
        app.type_in("Colour", "red", "Return", "alt+2")
        app.press("Add to Palette: Triadic")
        app.wait_for_toast("has these colours already")
        app.press("More Ways to Add: Triadic")
        app.press("Make a New Palette")
        app.wait_for_toast("Added 3 colours to “Triadic”")

        app.keys("alt+4")
        app.press("Palette Menu")
        app.press("Rename…")
        app.type_in("Name", " STAGE", "Return")
        app.wait_for_label("Another palette has this name")
        app.keys("2", "Return")
        app.wait_for_label("STAGE2")

    def test_exported_css_has_plain_names(self):
        self.app.press("Palette Menu")
        self.app.press("Export")
        self.app.press("CSS Custom Properties (.css)…")
        self.app.choose_file(self.home / "out.css")
        self.assertIn("“Deep Red”", self.app.wait_for_toast("Saved “out.css”"))
        self.assertIn("--deep-red: #ff0000;", (self.home / "out.css").read_text())


if __name__ == "__main__":
    unittest.main()
