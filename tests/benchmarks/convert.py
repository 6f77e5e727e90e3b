"""A million lines from hex to oklch and back, and of precise colours, beside culori.

usage: convert.py FOLDER     (where culori is installed from npm, if it is not there yet)
"""

import os
import random
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import bench

LINES = 1_000_000
CULORI = "culori@4.0.2"

# Whole-file reading and writing, which is quicker in Node.js than streaming lines.
PEER = """
const { parse, oklch, p3, formatCss, formatHex } = require("culori");
const fs = require("fs");
const space = { "oklch": oklch, "display-p3": p3 }[process.argv[2]];
const write = space ? (color) => formatCss(space(color)) : formatHex;
const lines = fs.readFileSync(0, "utf8").trimEnd().split("\\n");
fs.writeFileSync(1, lines.map((line) => write(parse(line))).join("\\n") + "\\n");
"""


def install_peer(folder: Path) -> Path:
    if not shutil.which("npm"):
        bench.skip("npm is not installed")
    folder.mkdir(exist_ok=True)
    if not (folder / "node_modules/culori").exists():
        subprocess.run(["npm", "install", "--silent", "--prefix", folder, CULORI], check=True)
    (folder / "peer.js").write_text(PEER)
    return folder / "peer.js"


def main() -> None:
    peer = install_peer(Path(sys.argv[1]))
    convert = [os.environ["HP_CLI"], "convert", "--to"]
    targets = bench.Targets()
    generator = random.Random(1)

    with tempfile.TemporaryDirectory() as name:
        hexes, oklch, back, few, wide = (Path(name, part)
                                         for part in ("hex", "oklch", "back", "few", "wide"))
        hexes.write_text("".join(f"#{generator.getrandbits(24):06x}\n" for _ in range(LINES)))
        few.write_text(hexes.read_text()[:LINES // 100 * 8])
        # Spelled as Tailwind's theme is. About half are outside sRGB.
        wide.write_text("".join(
            f"oklch({generator.uniform(10, 99):.1f}% {generator.uniform(0, 0.25):.3f} "
            f"{generator.uniform(0, 360):.3f})\n" for _ in range(LINES)))

        # Both read this program's oklch, which is the shorter; so culori also checks it.
        bench.run_once([*convert, "oklch"], hexes, oklch)
        for program in [convert, ["node", str(peer)]]:
            bench.run_once([*program, "hex"], oklch, back)
            if back.read_bytes() != hexes.read_bytes():
                sys.exit(f"{program[0]} does not read the colours back")

        cases: list[tuple[Path, str, list[str], int]] = [
            (hexes, "oklch", [], 10), (oklch, "hex", [], 3), (hexes, "oklch", ["--precise"], 10),
            (wide, "oklch", ["--precise"], 4), (wide, "display-p3", ["--precise"], 4)]
        for source, notation, options, target in cases:
            ours = bench.best_of(5, [*convert, notation, *options], source)
            theirs = bench.best_of(5, ["node", peer, notation], source)
            print(f"{' '.join([source.name, 'to', notation, *options])}: {ours.seconds:.3f} s in "
                  f"{ours.peak_bytes / 1e6:.0f} MB; culori {theirs.seconds:.3f} s")
            targets.at_least("  times culori's speed", theirs.seconds / ours.seconds, target)

        memory = [bench.run_once([*convert, "oklch"], source).peak_bytes for source in (few, hexes)]
        targets.at_most("memory for 100 times the lines", memory[1] / memory[0], 1.1)
    targets.finish()


if __name__ == "__main__":
    main()
