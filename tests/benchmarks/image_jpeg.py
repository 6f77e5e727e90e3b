"""JPEG to JPEG as a whole process: speed beside ImageMagick, memory, and growth with size."""

import os
import random
import shutil
import tempfile
from pathlib import Path

from PIL import Image

import bench

SIZES = {12: (4243, 2828), 24: (6000, 4000), 120: (13416, 8944)}
ORIENTATION = 274
SPARE_BYTES = 30e6


def write_photo(path: Path, megapixels: int, progressive: bool = False, subsampling: str = "4:2:0",
                orientation: int = 1) -> None:
    """Soft shapes under grain, tiled so that every size has the same detail."""
    dice = random.Random(1)
    side = 1024
    shapes = Image.frombytes("RGB", (12, 12), dice.randbytes(12 * 12 * 3)).resize((side, side))
    grain = Image.frombytes("L", (side, side), dice.randbytes(side * side)).convert("RGB")
    tile = Image.blend(shapes, grain, 0.08)
    photo = Image.new("RGB", SIZES[megapixels])
    for y in range(0, photo.height, side):
        for x in range(0, photo.width, side):
            photo.paste(tile, (x, y))
    exif = Image.Exif()
    exif[ORIENTATION] = orientation
    photo.save(path, quality=92, progressive=progressive, subsampling=subsampling, exif=exif)


def main() -> None:
    if not shutil.which("convert"):
        bench.skip("ImageMagick is not installed")
    targets = bench.Targets()

    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "in.jpg"), Path(folder, "out.jpg")

        def measure(what: str, megapixels: int) -> bench.Cost:
            cost = bench.best_of(5, [os.environ["HP_CLI"], "image", "adjust", source, result,
                                     "--hue", "45", "--saturation", "1.1", "--value", "1.4"])
            print(f"{what}, {megapixels} MP: {cost.seconds:.2f} s, {cost.peak_bytes / 1e6:.0f} MB")
            targets.at_most("  bytes a pixel beyond 30 MB",
                            (cost.peak_bytes - SPARE_BYTES) / (megapixels * 1e6), 6)
            if megapixels == 24:
                peer = bench.best_of(3, ["convert", source, "-define", "modulate:colorspace=HSB",
                                         "-modulate", "140,110,125", result])
                targets.at_least(f"  speed over ImageMagick's {peer.seconds:.2f} s",
                                 peer.seconds / cost.seconds, 2)
            return cost

        costs = {}
        for megapixels in SIZES:
            write_photo(source, megapixels)
            costs[megapixels] = measure("baseline", megapixels)
        targets.at_most("time, 120 over 12 MP", costs[120].seconds / costs[12].seconds, 12)
        targets.at_most("memory, 120 over 12 MP", costs[120].peak_bytes / costs[12].peak_bytes, 12)

        for megapixels in 24, 120:
            write_photo(source, megapixels, progressive=True, subsampling="4:4:4", orientation=6)
            measure("progressive, 4:4:4 and rotated", megapixels)
    targets.finish()


if __name__ == "__main__":
    main()
