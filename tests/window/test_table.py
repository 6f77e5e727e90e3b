"""The dialog of lookup tables."""

import json
import os
import subprocess
import unittest

from driver import WindowTest, expect, read_clipboard, until

WHEEL = {"version": 1, "name": "<b>Mine</b>",
         "points": [{"hue": 0, "r": 1}, {"hue": 150, "g": 1}, {"hue": 260, "b": 1}]}


class Table(WindowTest):
    def table(self, *arguments):
        return subprocess.run([os.environ["HP_CLI"], "table", *arguments], check=True, env=self.env,
                              capture_output=True, text=True).stdout

    def open(self):
        app = self.launch()
        app.press("Lookup Table")
        return app, app.find("Preview").text

    def choose(self, app, name, *keys):
        app.click(name)
        app.catch_up(0.3)
        app.keys(*keys, "Return")

    def test_it_follows_typing_and_gives_what_the_command_does(self):
        app, preview = self.open()
        app.type_in("Steps, as a Number", "12")
        expect(preview, self.table("-a", "standard", "--steps", "12"))
        app.keys("x")
        app.catch_up(0.2)
        self.assertEqual(preview(), self.table("-a", "standard", "--steps", "12"))
        self.assertEqual(app.toasts(), [])

        app.type_in("Steps, as a Number", "1000")
        app.type_in("Gamma, as a Number", "2,8")
        app.wait_for_label("inputs up to 27")
        self.assertEqual(len(preview().splitlines()), 1 + 256)
        wanted = self.table("-a", "standard", "--steps", "1000", "--gamma", "2.8")
        app.press("Copy")
        expect(read_clipboard, wanted)
        app.press("Save…")
        app.choose_file(self.home / "table")
        app.wait_for_toast("Saved “table.csv”")
        self.assertEqual((self.home / "table.csv").read_text(), wanted)

    def test_it_remembers_a_users_wheel_and_follows_the_light(self):
        folder = self.home / "data/hue-picker/wheels"
        folder.mkdir(parents=True)
        (folder / "mine.json").write_text(json.dumps(WHEEL))
        self.prefer("light='sk6812-rgbw'", "even-brightness=50.0", "table-bits=16",
                    "table-progmem=true")
        wanted = self.table("-a", "mine.json", "--light", "sk6812-rgbw", "--even-brightness", "50",
                            "--format", "c", "--progmem", "--bits", "16", "--gamma", "2")
        app, preview = self.open()
        app.wait_for_label("White stays off")
        self.assertFalse(any("pulses" in label.name() for label in app.root.children()[-1].walk()))
        self.choose(app, "Wheel", "End")
        self.assertIn("evened by 50%", app.wait_for_label("leaves “<b>Mine</b>”"))
        self.choose(app, "Format", "Home", "Down")
        until(lambda: "PROGMEM" in preview(), "a header")
        app.type_in("Gamma, as a Number", "2")
        expect(preview, wanted)
        app.quit()
        app, preview = self.open()
        expect(preview, wanted)

    def test_odd_settings_and_a_wheel_that_does_not_fit(self):
        self.prefer("light='ws2812b'", "table-wheel='naive-amber'", "table-format='wled'",
                    "table-bits=9", "table-steps=0", "table-gamma=nan")
        app, preview = self.open()
        app.wait_for_label("“Naive Amber” drives the emitter “y”")
        self.assertEqual(preview(), "")
        for name in ["Copy", "Save…"]:
            self.assertFalse(app.find(name).has_state("sensitive"))
        self.choose(app, "Wheel", "Home")
        expect(preview, self.table("-a", "standard", "--light", "ws2812b", "--format", "wled"))
        self.assertTrue(app.find("Copy").has_state("sensitive"))
        self.assertFalse(app.find("Steps, as a Number").has_state("sensitive"))
        self.choose(app, "Format", "Home")
        expect(preview, self.table("-a", "standard", "--light", "ws2812b"))


if __name__ == "__main__":
    unittest.main()
