"""Every control and chart has a name, and Tab reaches every control."""

import re
import unittest

from driver import WindowTest, until
from PIL import Image

CONTROLS = {"check box", "combo box", "list", "list item", "menu item", "page tab", "push button",
            "radio button", "slider", "text", "toggle button"}


def is_control(node):
    """Icons are left out, but not the project's own drawings."""
    return node.role() in CONTROLS or node.role() == "image" and node.name() != "GtkImage"


class Access(WindowTest):
    maxDiff = None

    def setUp(self):
        super().setUp()
        self.prefer("templates=['CRGB({r}, {g}, {b})']")
        self.app = self.launch("#24ae85")

    def assert_named(self, root):
        # For want of a name, GTK gives the widget's type.
        controls = until(lambda: [(node.role(), node.name()) for node in root.walk()
                                  if is_control(node)])
        self.assertEqual([control for control in controls
                          if re.match(r"$|(Gtk|Adw|Hp)[A-Z]", control[1])], [])

    def assert_reached(self, *names):
        reached = []
        for node in self.app.follow_focus(["Tab"] * 300):
            if node in reached:
                break
            reached.append(node)
        self.assertEqual(set(names) - {node.name() for node in reached}, set())

    def check_page(self, key, *names):
        self.app.keys(key)
        self.app.find(names[0])
        self.assert_named(self.app.root)
        self.assert_reached(*names)

    def check_dialog(self, *names):
        self.app.find(names[0])
        self.assert_named(self.app.root.children()[-1])
        self.app.keys("Escape")
        until(lambda: len(self.app.root.children()) == 1, "the dialog to close")

    def test_picker_and_compare(self):
        self.check_page("alt+1", "Brightness by Hue", "Sine: Levels by Hue", "Sine: Copy Hex",
                        "Lookup Table", "Plane of Saturation and Value", "Sweep Lightness", "Colour",
                        "Copy Colour", "Pick From Screen", "Red", "Green", "Blue", "Hue",
                        "Saturation", "Value", "HSL Hue", "HSL Saturation", "Lightness", "Opacity")
        self.app.press("Animated Sweep")
        self.check_page("alt+1", "Play the Sweep", "Sweep Position", "Speed", "Grey")

    def test_wheel_editor(self):
        self.app.press("Sine: Enlarge")
        self.app.press("Duplicate and Edit")
        self.check_page("alt+1", "Wheel Points", "Wheel Name", "Add Point", "Delete Wheel", "Done",
                        "Point’s Hue, as a Number", "Blue Level, as a Number", "Light", "Even Out")

    def test_details(self):
        self.check_page("alt+2", "Copy Hex", "Copy CRGB({r}, {g}, {b})", "Background",
                        "Add to Palette: Triadic")

    def test_image(self):
        self.check_page("alt+3", "Open Image")
        Image.new("RGB", (20, 20), "red").save(self.home / "red.png")
        self.app.keys("ctrl+o")
        self.app.choose_file(self.home / "red.png")
        self.check_page("alt+3", "#ff0000", "Channels", "Image: After", "Hue Shift", "Zoom In",
                        "Number of Main Colours")

    def test_palettes(self):
        self.check_page("alt+4", "New Palette", "Import…")
        self.app.keys("ctrl+d")
        self.app.find("#24ae85")
        self.app.wait_until_gone("Dismiss")
        self.check_page("alt+4", "#24ae85", "Palette Menu", "Add the Current Colour")

    def test_dialogs(self):
        self.app.press("Lookup Table")
        self.check_dialog("Preview")
        self.app.keys("ctrl+comma")
        self.app.find("Amber Emitter")
        self.assert_named(self.app.root.children()[-1])
        self.app.click("Templates", role="page tab")
        self.check_dialog("Insert {oklch}")
        self.app.keys("alt+4")
        self.app.press("New Palette")
        self.check_dialog("Name")

    def test_shortcuts_and_about(self):
        self.app.keys("ctrl+question")
        self.app.wait_for_label("Show or Hide Pages")
        self.app.keys("Escape")
        until(lambda: len(self.app.root.children()) == 1, "the dialog to close")
        self.app.press("Main Menu")
        self.app.press("About Hue Picker")
        self.app.wait_for_label("The Hue Picker project")


if __name__ == "__main__":
    unittest.main()
