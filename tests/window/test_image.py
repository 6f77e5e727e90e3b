"""The Image page."""

import io
import os
import subprocess
import unittest

from driver import WindowTest, expect, pixel, until, xdotool
from PIL import Image


class ImagePage(WindowTest):
    def open(self, picture):
        picture.save(self.home / "picture.png")
        app = self.launch(self.home / "picture.png")
        until(lambda: app.find("Image: After").extents()[2], "the picture")
        return app

    def open_halves(self):
        picture = Image.new("RGB", (400, 200), "#ff0000")
        picture.paste("#008080", (200, 0, 400, 200))
        return self.open(picture)

    def test_channels_and_main_colours(self):
        app = self.open_halves()
        self.assertIsNone(app.look_for("Image: Hue"))
        app.press("Channels")
        app.box(app.find("Image: Value"))
        for pane, left, right in [("After", "#ff0000", "#008080"), ("Hue", "#000000", "#808080"),
                                  ("Saturation", "#ffffff", "#ffffff"),
                                  ("Value", "#ffffff", "#808080")]:
            points = [app.point(f"Image: {pane}", across) for across in (0.3, 0.7)]
            expect(lambda: [pixel(*point) for point in points], [left, right])
        app.press("#008080")
        app.wait_for_color("#008080")

        app.press("Number of Main Colours")
        until(lambda: "9" in app.labels())
        app.keys("End", "Return")
        expect(lambda: len(app.find("Main Colours").children()), 16)
        app.quit()
        app = self.launch(self.home / "picture.png")
        app.find("Image: Hue")
        expect(lambda: len(app.find("Main Colours").children()), 16)
        self.check_sizes(app)

    def check_sizes(self, app):
        def beside(*names):
            boxes = [app.find(name).extents() for name in names]
            return max(box[1] for box in boxes) < min(box[1] + box[3] for box in boxes)

        def resize(width, height):
            window = app.active_window()
            outer = xdotool("getwindowgeometry", "--shell", window).split("WIDTH=")[1].split()[0]
            border = int(outer) - frame.extents()[2]
            xdotool("windowsize", window, width + border, height + border)
            expect(lambda: frame.extents()[2:], (width, height))

        frame = app.root.children()[0]
        app.box(app.find("Channels"))
        resize(1024, 600)
        until(lambda: beside("Channels", "What a Click Picks")
              and beside("Saturation Gain", "Main Colours"), "rows that do not wrap")
        resize(360, 600)
        app.keys("alt+3")
        until(lambda: 0 < sum(app.find("Main Colours").extents()[::2]) <= 360, "the row to fit")

    def test_hovering_shows_what_a_click_would_pick(self):
        def readout():
            return app.description("Colour at the Cursor")

        def shows(start):
            until(lambda: readout().startswith(start), start)

        self.prefer("default-notation='rgb'", "image-view='before-after'")
        app = self.open_halves()
        app.slide("Hue Shift", 120)
        color, box = app.text(), app.box(app.find("Image: After"))
        shows("picture.png; 400 × 200")
        x, y, _, height = app.box(app.find("Colour at the Cursor"))
        for pane, code, swatch in [("Before", "rgb(255, 0, 0)", "#ff0000"),
                                   ("After", "rgb(0, 255, 0)", "#00ff00")]:
            xdotool("mousemove", *app.point(f"Image: {pane}", 0.3))
            shows(f"{code}; x 1")
            expect(lambda: pixel(x + 8, y + height // 2), swatch)
        self.assertEqual((app.text(), app.box(app.find("Image: After"))), (color, box))

        place = readout().split(" · ")[0]
        app.keys(*["ctrl+plus"] * 3)
        until(lambda: not readout().startswith(place), "another pixel under the pointer")
        xdotool("click", 1)
        app.wait_for_color("rgb(0, 255, 0)")
        app.keys(*["shift+Right"] * 6)
        shows("rgb(128, 0, 128); x 2")
        self.assertEqual(app.text(), "rgb(0, 255, 0)")

    def test_a_click_picks_a_true_pixel_of_a_shrunken_picture(self):
        stripes = Image.frombytes("RGB", (3000, 2000), b"\xff\0\0\0\0\xff" * 3_000_000)
        app = self.open(stripes)
        app.click("Image: After")
        first = until(lambda: app.text() in ("#ff0000", "#0000ff") and app.text(), "a pick")
        app.keys("Return", *["ctrl+plus"] * 6, "Right", "Return")
        app.wait_for_color("#ff0000" if first == "#0000ff" else "#0000ff")

    def test_an_average(self):
        app = self.open(Image.frombytes("L", (300, 300), b"\0\0\xff" * 30_000))
        app.press("What a Click Picks")
        until(lambda: "3×3 Average" in app.labels())
        app.keys("Down", "Return")
        until(lambda: "5×5 Average" not in app.labels())
        app.click("Image: After")
        app.wait_for_color("#555555")
        self.assertRegex(app.description("Colour at the Cursor"), "^#555555; ")

    def test_adjust_save_and_reset(self):
        app = self.open_halves()
        left = app.point("Image: After", 0.3)
        app.slide("Hue Shift", 120)
        expect(lambda: pixel(*left), "#00ff00")
        app.keys("ctrl+s")
        app.choose_file(self.home / "out.png")
        app.wait_for_toast("Saved “out.png”")
        with Image.open(self.home / "out.png") as saved:
            self.assertEqual((saved.size, saved.getpixel((0, 0))), ((400, 200), (0, 255, 0)))
        self.assertEqual([node.name() for node in app.find("Reset Adjustment").children()], ["Reset"])
        app.press("Reset Adjustment")
        expect(lambda: pixel(*left), "#ff0000")

    def answer(self, app, question, button):
        app.wait_for_label(question)
        app.press(button)
        app.wait_until_gone("Discard")

    def wait_for_dialog(self, app, title):
        expect(lambda: xdotool("getactivewindow", "getwindowname"), title)

    def test_another_image_asks_about_the_adjustment(self):
        def name():
            return app.description("Colour at the Cursor").split(";")[0]

        app = self.open_halves()
        Image.new("RGB", (9, 9), "blue").save(self.home / "<b>.png")
        app.slide("Hue Shift", 120)
        self.put_on_clipboard((self.home / "<b>.png").read_bytes(), "image/png")
        app.paste()
        self.answer(app, "Opening “Pasted Image”", "Cancel")
        self.assertEqual((name(), app.value("Hue Shift")), ("picture.png", 120))

        self.spawn(os.environ["HP_APP"], self.home / "<b>.png")
        self.answer(app, "Opening “<b>.png”", "Save…")
        app.choose_file(self.home / "out.png")
        expect(name, "<b>.png")
        with Image.open(self.home / "out.png") as saved:
            self.assertEqual(saved.getpixel((0, 0)), (0, 255, 0))

        app.slide("Hue Shift", 60)
        app.paste()
        self.answer(app, "Opening “Pasted Image”", "Discard")
        expect(lambda: (name(), app.value("Hue Shift")), ("Pasted Image", 0))
        app.slide("Hue Shift", 60)
        app.keys("ctrl+w")
        app.wait_for_label("Closing the window")
        app.press("Discard")
        app.process.wait(30)

    def test_quitting_asks_about_the_adjustment(self):
        app = self.open_halves()
        app.slide("Hue Shift", 120)
        app.keys("ctrl+q")
        self.answer(app, "Closing the window", "Save…")
        self.wait_for_dialog(app, "Save as PNG or JPEG")
        app.keys("Escape")
        self.wait_for_dialog(app, "Hue Picker")

        app.keys("ctrl+comma")
        self.wait_for_dialog(app, "Preferences")
        app.keys("ctrl+q")
        self.answer(app, "Closing the window", "Save…")
        app.choose_file(self.home / "out.png", last=True)
        app.process.wait(30)
        with Image.open(self.home / "out.png") as saved:
            self.assertEqual(saved.getpixel((0, 0)), (0, 255, 0))

    def test_a_script_quits_without_an_answer(self):
        app = self.open_halves()
        app.slide("Hue Shift", 120)
        app.keys("ctrl+q")
        app.wait_for_label("Closing the window")
        subprocess.run(["gdbus", "call", "--session", "--dest", "com.example.HuePicker",
                        "--object-path", "/com/example/HuePicker", "--method",
                        "org.gtk.Actions.Activate", "quit", "[]", "{}"],
                       check=True, capture_output=True)
        app.process.wait(30)

    def test_where_dialogs_start(self):
        def save(name):
            """A bare name goes into the folder that the dialog shows."""
            app.keys("ctrl+s")
            app.choose_file(name)
            app.wait_for_toast(f"Saved “{name}”")

        kept, gone = self.home / os.fsdecode(b"caf\xe9"), self.home / "gone"
        for folder in kept, gone:
            folder.mkdir()
            Image.new("RGB", (9, 9), "blue").save(folder / "blue.png")
        self.prefer(f"last-folder=b'{gone}'")
        app = self.launch(kept / "blue.png")
        app.find("Image: After")
        save("beside.png")
        app.quit()

        app = self.launch(gone / "blue.png")
        app.find("Image: After")
        (gone / "blue.png").unlink()
        gone.rmdir()
        save("last.png")
        self.assertEqual({path.name for path in kept.iterdir()},
                         {"blue.png", "beside.png", "last.png"})

    def test_a_save_outlasts_the_end_of_the_session(self):
        app = self.open(Image.effect_noise((4000, 3000), 60).convert("RGB"))
        app.keys("ctrl+s")
        app.choose_file(self.home / "out.png")
        until(lambda: (self.home / "out.png").exists()
              or any(text.startswith("Saving") for text in app.labels()))
        app.quit()
        self.assertEqual(list(self.home.glob(".hue-picker-*")), [])
        with Image.open(self.home / "out.png") as saved:
            saved.verify()

    def save_into_a_pipe(self):
        """The save lasts until the pipe that is returned has been read to its end, or closed."""
        app = self.open(Image.effect_noise((1000, 1000), 60).convert("RGB"))
        os.mkfifo(self.home / "out.png")
        app.keys("ctrl+s")
        app.choose_file(self.home / "out.png", replace=True)
        app.wait_for_label("Saving")
        return app, self.enterContext(open(self.home / "out.png", "rb"))

    def assert_waits_for_the_save(self, end):
        app, pipe = self.save_into_a_pipe()
        end(app)
        app.catch_up(0.5)
        self.assertIsNone(app.process.poll())
        with Image.open(io.BytesIO(pipe.read())) as saved:
            saved.verify()
        app.process.wait(30)

    def test_a_save_outlasts_a_signal(self):
        self.assert_waits_for_the_save(lambda app: app.process.terminate())

    def test_a_save_outlasts_quitting(self):
        self.assert_waits_for_the_save(lambda app: app.keys("ctrl+q"))

    def test_a_save_outlasts_closing(self):
        self.assert_waits_for_the_save(lambda app: app.keys("ctrl+w"))

    def test_a_save_that_fails_keeps_the_window_open(self):
        app, pipe = self.save_into_a_pipe()
        app.keys("ctrl+q")
        app.catch_up(0.5)
        pipe.close()
        app.wait_for_toast("Could not write")
        app.catch_up(0.5)
        app.keys("ctrl+q")
        app.process.wait(30)

    def test_a_damaged_file_leaves_the_picture(self):
        app = self.open_halves()
        (self.home / "cut.png").write_bytes((self.home / "picture.png").read_bytes()[:200])
        app.keys("ctrl+o")
        app.choose_file(self.home / "cut.png")
        app.wait_for_toast("cut.png")
        left = app.point("Image: After", 0.3)
        xdotool("mousemove", 0, 0)
        expect(lambda: pixel(*left), "#ff0000")


if __name__ == "__main__":
    unittest.main()
