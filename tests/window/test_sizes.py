"""The pages in small and large windows. It needs a screen of 2560×1440."""

import unittest

from driver import WindowTest, until, xdotool

WIDEST_PICKER = 600


def bottom(node):
    _, y, _, height = node.extents()
    return y + height


class Sizes(WindowTest):
    def setUp(self):
        super().setUp()
        self.app = self.launch("#24ae85")
        self.frame = self.app.root.children()[0]
        self.chart = self.app.find("Brightness by Hue", "image")

    def resize(self, width, height):
        """Returns the height inside the window's border."""
        window = self.app.active_window()
        xdotool("windowmove", window, 0, 0, "windowsize", window, width, height)
        until(lambda: all(0 <= wanted - got <= 12 for wanted, got
                          in zip((width, height), self.frame.extents()[2:])), "the new size")
        return self.frame.extents()[3]

    def test_small_displays(self):
        app = self.app
        wheels, match = app.find("Choose Wheels"), app.find("Copy RGBY Match")
        until(lambda: 0 < bottom(self.chart) <= self.frame.extents()[3], "the whole first screen")
        for size in [(1280, 720), (1024, 600)]:
            height = self.resize(*size)
            until(lambda: bottom(self.chart) <= height, f"the whole chart at {size}")
            self.assertLess(match.extents()[1], bottom(wheels))

        app.keys("alt+2")
        for name in ["Sample Text", "Tritanopia", "Copy Hex"]:
            node = app.find(name)
            until(lambda: 0 < bottom(node) <= height, f"“{name}” in sight")
        self.assertFalse(app.find("Background", "text").has_state("focused"))

    def test_details_fills_a_large_display(self):
        self.app.keys("alt+2")
        last_row = self.app.find("Tetradic")
        height = self.resize(2560, 1400)
        until(lambda: height - 40 < bottom(last_row) <= height, "colours down to the bottom")
        self.assertGreater(last_row.extents()[2], 0.85 * (2560 - WIDEST_PICKER))


if __name__ == "__main__":
    unittest.main()
