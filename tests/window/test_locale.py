"""Figures follow the locale, and code does not."""

import subprocess
import unittest

from driver import WindowTest, expect, read_clipboard
from needs import needs


class Locale(WindowTest):
    @needs("localedef", "/usr/share/i18n/locales/de_DE")
    def test_a_decimal_comma(self):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", self.home / "de_DE.UTF-8"],
                       check=True)
        self.prefer("default-notation='hsl'")
        app = self.launch("#24ae85", LOCPATH=str(self.home), LC_ALL="de_DE.UTF-8", LANGUAGE="en")
        self.assertEqual(app.text("Hue, as a Number"), "162,2")
        self.assertRegex(app.description("Brightness by Hue"), r"Standard: 0,\d\d–0,\d\d, max/min \d,\d")

        app.type_in("Hue, as a Number", "400,5", "Return")
        app.wait_for_toast("400,5")
        app.type_in("Hue, as a Number", "hsv(1, 0.5, 2)", "Return")
        app.wait_for_toast("not “hsv(1, 0.5, 2)”")
        app.type_in("Hue, as a Number", "90.5", "Return")
        expect(lambda: app.text("Hue, as a Number"), "90,5")
        app.type_in("Colour", "#24ae85", "Return")
        app.press("Copy Colour")
        expect(read_clipboard, "hsl(162, 66%, 41.2%)")

        app.keys("alt+2")
        expect(lambda: app.description("Sample Text"), "2,811 : 1")


if __name__ == "__main__":
    unittest.main()
