"""One history for the colour, the background, the adjustment and the palettes."""

import json
import unittest

from driver import WindowTest, expect, until, xdotool
from PIL import Image


class Undo(WindowTest):
    def names(self):
        store = self.home / "data/hue-picker/palettes.json"
        palettes = json.loads(store.read_text())["palettes"] if store.exists() else []
        return [color["name"] for palette in palettes for color in palette["colors"]]

    def open_palette(self):
        path = self.home / "stage.gpl"
        path.write_text("GIMP Palette\nName: Stage\n255 0 0 Fire\n0 255 0 Leaf\n0 0 255 Sky\n")
        return self.launch("#000000", path)

    def open_picture(self):
        Image.new("RGB", (40, 20), "red").save(self.home / "picture.png")
        app = self.launch("#123456", self.home / "picture.png")
        until(lambda: app.find("Image: After").extents()[2], "the picture")
        return app

    def assert_no_toast(self, app):
        self.assertEqual([text for text in app.toasts() if text.startswith("Undone")], [])

    def test_a_name_outlasts_the_next_click(self):
        app = self.open_palette()
        app.click("Leaf #00ff00")
        app.keys("F2")
        xdotool("type", "Moss")
        app.click("Sky #0000ff")
        app.wait_for_color("#0000ff")
        app.keys("ctrl+z")
        app.wait_for_color("#00ff00")
        expect(self.names, ["Fire", "Moss", "Sky"])

        app.keys("alt+1", "ctrl+z")
        app.wait_for_toast("Undone: Rename Colour (Stage)")
        expect(self.names, ["Fire", "Leaf", "Sky"])
        app.keys("ctrl+shift+z")
        app.wait_for_toast("Redone: Rename Colour (Stage)")
        expect(self.names, ["Fire", "Moss", "Sky"])

    def test_a_dragged_adjustment(self):
        app = self.open_picture()
        app.drag(app.point("Hue Shift", 0.6, role="slider"), app.point("Hue Shift", 1.2, role="slider"))
        expect(lambda: app.value("Hue Shift"), 180)
        app.keys("ctrl+z")
        expect(lambda: app.text("Hue Shift, as a Number"), "0")
        self.assertEqual((app.value("Hue Shift"), app.text()), (0, "#123456"))
        self.assert_no_toast(app)

        app.keys("alt+2", "ctrl+y")
        app.wait_for_toast("Redone: Hue Shift")
        app.keys("alt+3")
        expect(lambda: app.value("Hue Shift"), 180)

    def test_a_swap(self):
        self.prefer("contrast-background='#102030'")
        app = self.launch("#24ae85")
        app.keys("alt+2")
        app.press("Swap Colour and Background")
        app.wait_for_color("#102030")
        app.keys("ctrl+z")
        app.wait_for_color("#24ae85")
        self.assertEqual(app.text("Background"), "#102030")
        self.assert_no_toast(app)
        app.keys("alt+1", "ctrl+y")
        app.wait_for_toast("Redone: Swap Colour and Background")

    def test_a_colour_behind_the_pages_is_named(self):
        app = self.launch("#24ae85")
        app.slide("Red", 255)
        app.keys("alt+2")
        xdotool("windowsize", app.active_window(), 370, 700)
        until(lambda: app.box(app.root.children()[0])[2] <= 370, "a narrow window")
        app.keys("alt+3")
        app.press("Back to the Picker")
        app.keys("alt+3", "ctrl+z")
        app.wait_for_toast("Undone: Change Colour")

    def test_a_run_of_wheel_notches(self):
        app = self.launch("#000000")
        xdotool("mousemove", *app.point("Red", role="slider"), "sleep", 0.1,
                "click", "--repeat", 5, "--delay", 60, 4)
        until(lambda: app.value("Red") >= 5)
        app.catch_up(1.5)
        first_run = app.text()
        xdotool("click", "--repeat", 3, "--delay", 60, 4)
        until(lambda: app.text() != first_run)
        app.keys("ctrl+z")
        app.wait_for_color(first_run)
        app.keys("ctrl+z")
        app.wait_for_color("#000000")

    def test_a_held_key(self):
        app = self.open_palette()
        app.click("Fire #ff0000")
        app.wait_for_color("#ff0000")
        xdotool("keydown", "Delete")
        self.addCleanup(xdotool, "keyup", "Delete")
        expect(self.names, [])
        xdotool("keyup", "Delete")
        app.keys("ctrl+z")
        expect(self.names, ["Fire", "Leaf", "Sky"])

    def test_typing_is_taken_back_first(self):
        app = self.open_palette()
        app.click("Leaf #00ff00")
        for entry, before in [("Colour", "#00ff00"), ("Green, as a Number", "255")]:
            app.type_in(entry, "12")
            expect(lambda: app.text(entry), "12")
            app.keys("ctrl+z")
            expect(lambda: app.text(entry), before)
            self.assertEqual(app.value("Green"), 255)

        name = "Name of the selected colour"
        app.click("Leaf #00ff00")
        app.keys("F2", "End", "y")
        expect(lambda: app.text(name), "Leafy")
        app.keys("ctrl+z")
        expect(lambda: app.text(name), "Leaf")
        app.keys("ctrl+y")
        expect(lambda: app.text(name), "Leafy")
        app.keys("ctrl+z", "ctrl+z")
        app.wait_for_color("#000000")
        app.keys("ctrl+f", "ctrl+y")
        app.wait_for_color("#00ff00")
        self.assertEqual(self.names(), ["Fire", "Leaf", "Sky"])

    def test_redo_after_typing_redoes_nothing_else(self):
        app = self.open_palette()
        app.click("Leaf #00ff00")
        app.keys("Delete", "ctrl+z", "ctrl+f", "s", "k", "ctrl+z")
        app.wait_for_label("3 colours")
        app.keys("ctrl+y")
        expect(lambda: app.text("Search"), "sk")
        app.type_in("Colour", "12", "ctrl+z", "ctrl+y", "ctrl+d")
        expect(self.names, ["Fire", "Leaf", "Sky", ""])

    def test_typing_a_name_withdraws_the_toast(self):
        app = self.open_palette()
        app.click("Leaf #00ff00")
        app.keys("Delete", "F2", "x")
        expect(lambda: app.text("Name of the selected colour"), "x")
        self.assertNotIn("Deleted “Leaf”", until(app.labels))

    def test_typing_in_a_dialog(self):
        app = self.launch()
        app.keys("ctrl+comma")
        app.tab_to("Amber Emitter", "text")
        app.keys("1")
        expect(lambda: app.text("Amber Emitter"), "1")
        app.keys("ctrl+z")
        expect(lambda: app.text("Amber Emitter"), "#ff7e00")

    def test_the_actions_of_scripts_keep_to_their_part(self):
        app = self.launch("#000000")

        def act(action, *parameter):
            self.assertEqual(self.spawn(
                "gdbus", "call", "--session", "--dest", "com.example.HuePicker", "--object-path",
                "/com/example/HuePicker/window/1", "--method", "org.gtk.Actions.Activate", action,
                f"[{','.join(parameter)}]", "{}").wait(), 0)

        act("select-color", "<uint32 0xff0000ff>")
        act("add-color")
        expect(self.names, [""])
        act("undo")
        app.wait_for_color("#000000")
        act("redo")
        act("undo-palettes")
        expect(self.names, [])
        self.assertEqual(app.text(), "#ff0000")
        act("take-color", "<uint32 0x0000ffff>")
        act("redo-palettes")
        expect(self.names, [""])
        act("undo-last")
        act("undo-last")
        app.wait_for_color("#ff0000")
        expect(self.names, [])


if __name__ == "__main__":
    unittest.main()
