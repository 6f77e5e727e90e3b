"""`image adjust`, `image split` and `palette extract`."""

import colorsys
import os
import resource
import unittest

from PIL import Image

from pictures import ImageTest, decode, encode, noise


class Adjust(ImageTest):
    def test_agrees_with_colorsys(self):
        picture = noise("RGBA", (37, 11))
        result = self.adjust(encode(picture, "PNG"), "--hue", "-45", "--saturation", "1.1",
                             "--value=1.4")
        for (*rgb, alpha), actual in zip(picture.getdata(), result.getdata(), strict=True):
            h, s, v = colorsys.rgb_to_hsv(*rgb)
            expected = colorsys.hsv_to_rgb((h - 0.125) % 1, min(1, s * 1.1), min(255, v * 1.4))
            self.assert_close(actual, (*expected, alpha), 0.51)

    def test_png_bands_join(self):
        for mode, size in ("RGB", (701, 1900)), ("RGBA", (140_000, 3)), ("RGB", (1, 1)):
            picture = noise(mode, size)
            result = self.adjust(encode(picture, "PNG", compress_level=0))
            self.assert_close(result, picture)
            self.assertIn("srgb", result.info)
            # Unlike Pillow, the command's own reader checks the stream's checksum.
            self.cli("image", "adjust", "out.png", "again.jpg" if size[0] < 999 else "again.png")

    def test_jpeg_bands_join(self):
        for size in (2101, 64), (2101, 65), (2101, 777), (1, 1):
            picture = noise("RGB", size)
            result = self.adjust(encode(picture, "BMP"), output="out.JPEG")
            self.assert_close(result, decode(encode(picture, "JPEG", quality=92, subsampling=0)))
            self.cli("image", "adjust", "out.JPEG", "again.jpg")

    def test_jpeg_drops_alpha_over_white(self):
        data = encode(Image.new("RGBA", (8, 8), (255, 0, 0, 51)), "PNG")
        result = self.adjust(data, output="out.jpg", notice="no alpha")
        self.assert_close(result.getpixel((0, 0)), (255, 204, 204), 1)

    def test_too_wide_for_jpeg(self):
        self.write("in", encode(Image.new("L", (65501, 1)), "PNG"))
        self.assertIn("65500", self.cli("image", "adjust", "in", "out.jpg", status=1).stderr)

    def test_over_the_input(self):
        data = encode(Image.new("RGB", (2, 2), "red"), "PNG")
        result = self.adjust(data, "--hue", "480", source="a.png", output="a.png")
        self.assertEqual(result.getpixel((0, 0)), (0, 255, 0))

    def test_failed_write_keeps_the_input(self):
        data = encode(noise("RGB", (200, 200)), "PNG")
        self.write("a.png", data)
        done = self.cli("image", "adjust", "a.png", "a.png", "--hue", "9", status=1,
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9999, 9999)))
        self.assertIn("Could not write", done.stderr)
        self.assertEqual(os.listdir(self.folder), ["a.png"])
        self.assertEqual((self.folder / "a.png").read_bytes(), data)

    def test_bad_arguments(self):
        for option, value in ("--hue", "red"), ("--saturation", "-1"), ("--value", "1,5"):
            done = self.cli("image", "adjust", "in", "out.png", option, value, status=2)
            self.assertIn(option, done.stderr)
        self.assertIn(".png", self.cli("image", "adjust", "in", "out.gif", status=1).stderr)
        self.assertIn("absent", self.cli("image", "adjust", "absent", "out.png", status=1).stderr)
        self.assertIn("directory", self.cli("image", "adjust", ".", "out.png", status=1).stderr)


class Split(ImageTest):
    def test_channels(self):
        for mode, grey_mode, alpha in ("RGB", "L", []), ("RGBA", "LA", [99]):
            picture = Image.new(mode, (2, 1), (128, 128, 128, *alpha))
            picture.putpixel((0, 0), (36, 174, 133, *alpha))
            self.write("in", encode(picture, "PNG"))
            self.assertEqual(self.cli("image", "split", "in", "p").stderr, "")
            for name, first, second in ("hue", 115, 0), ("saturation", 202, 0), ("value", 174, 128):
                result = self.read(f"p-{name}.png")
                self.assertEqual(result.mode, grey_mode)
                self.assertEqual(list(result.tobytes()), [first, *alpha, second, *alpha])

    def test_says_when_depth_is_dropped(self):
        self.write("in", encode(Image.new("I;16", (2, 2)), "PNG"))
        self.assertEqual(self.cli("image", "split", "in", "p").stderr.count("16-bit"), 1)


class Extract(ImageTest):
    def test_most_common_first(self):
        picture = Image.new("RGBA", (10, 1), "#ff00ff00")
        picture.paste("#FF7E00", (0, 0, 1, 1))
        picture.paste("#24AE85", (1, 0, 4, 1))
        self.write("in", encode(picture, "PNG"))
        self.assertEqual(self.cli("palette", "extract", "in").stdout, "#24ae85\n#ff7e00\n")

    def test_count(self):
        self.write("in", encode(noise("RGB", (40, 40)), "PNG"))
        for options, count in ((), 8), (("--count", "1"), 1), (("--count", "256"), 256):
            lines = self.cli("palette", "extract", "in", *options).stdout.split()
            self.assertEqual(len(set(lines)), count)
        for count in "0", "257", "2.5":
            self.cli("palette", "extract", "in", "--count", count, status=2)

    def test_wholly_transparent(self):
        self.write("in", encode(Image.new("RGBA", (2, 2)), "PNG"))
        self.assertIn("transparent", self.cli("palette", "extract", "in", status=1).stderr)


if __name__ == "__main__":
    unittest.main()
