"""The light editor."""

import json
import unittest

from driver import App, WindowTest, expect, until, xdotool


class LightDialog(WindowTest):
    def edit(self, light: str) -> App:
        self.prefer(f"light='{light}'")
        app = self.launch("#24ae85")
        main = app.active_window()
        app.click("Light")
        app.press("Edit Light…")
        until(lambda: app.active_window() != main, "the dialog")
        return app

    def saved(self) -> dict:
        """The one light of the user's, with its emitters by id."""
        for path in (self.home / "data/hue-picker/lights").glob("*.json"):
            try:
                light = json.loads(path.read_text())
            except FileNotFoundError:
                continue
            return {**light, **{emitter["id"]: [emitter["x"], emitter["y"], emitter["luminance"]]
                                for emitter in light["emitters"]}}
        return {}

    def make_own(self, app: App, button: str) -> dict:
        """Tab goes by where the controls are, so it must wait for the new ones to be laid out."""
        app.press(button)
        saved = until(self.saved, "the new light")
        app.box(app.find("Delete"))
        return saved

    def type(self, app: App, text: str, *then: str) -> None:
        app.keys("ctrl+a")
        xdotool("type", "--", text)
        app.keys(*then)

    def test_a_datasheet_is_typed_in_undone_and_saved_on_closing(self) -> None:
        app = self.edit("ws2812b")
        self.make_own(app, "Duplicate and Edit")
        self.type(app, "<b>Porch</b>", "Tab")
        self.type(app, "620-630nm", "Tab")
        expect(lambda: self.saved().get("r"), [0.7006, 0.2993, 405])
        self.type(app, "400-500 mcd", "Return")
        expect(lambda: self.saved().get("r"), [0.7006, 0.2993, 450])
        self.assertIn("<b>Porch</b>", self.saved().values())
        self.assertEqual(app.text("Red Emitter’s Colour"), "620-630nm")

        app.keys("ctrl+z")
        expect(lambda: self.saved().get("r"), [0.7006, 0.2993, 405])
        app.keys("ctrl+shift+z")
        expect(lambda: self.saved().get("r"), [0.7006, 0.2993, 450])

        app.keys("Tab")
        self.type(app, "525nm", "End")
        app.click("Add White")
        until(lambda: "w" in self.saved(), "the white")
        self.assertEqual(self.saved()["g"], [0.1142, 0.8262, 690])
        app.type_in("White Emitter’s Colour", "x=0.31 y=0.32")
        next(node for node in app.root.children()[-1].walk()
             if node.name() == "Close" and node.can_click()).click()
        expect(lambda: self.saved()["w"][:2], [0.31, 0.32])

    def test_a_refusal_changes_nothing_and_white_sets_the_brightness(self) -> None:
        app = self.edit("screen")
        before = self.make_own(app, "New Light")
        app.keys("Tab")
        self.type(app, "480nm", "Return")
        app.wait_for_label("No mix of this red, green and blue is white")
        app.keys("BackSpace")
        until(lambda: not any("No mix" in label for label in app.labels()), "the error to go")
        app.keys("Escape")
        self.assertEqual(self.saved(), before)

        app.type_in("Red Emitter’s Brightness", "405 mcd", "Return")
        app.type_in("Blue Emitter’s Brightness", "0.19cd", "Return")
        app.wait_for_label("in cd and another in mcd")
        self.type(app, "190", "Return")

        app.type_in("Levels That Look White", "0xFFB0F0", "Return")
        expect(lambda: app.text("Levels That Look White"), "255, 176, 240")
        until(lambda: self.saved()["g"][2] > before["g"][2], "a brighter green")

        app.press("Delete")
        app.wait_for_toast("Deleted “My Light”")
        expect(self.saved, {})

    def test_the_screens_amber_takes_a_wavelength(self) -> None:
        app = self.edit("screen")
        app.type_in("Amber Emitter", "590nm", "Return")
        app.wait_for_label("outside sRGB")
        settings = self.home / "config/glib-2.0/settings/keyfile"
        until(lambda: "amber='#fb7e00'" in settings.read_text(), "the setting")
        app.keys("Escape")
        expect(lambda: len(app.root.children()), 1)


if __name__ == "__main__":
    unittest.main()
