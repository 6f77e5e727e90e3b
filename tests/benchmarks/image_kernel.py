"""The adjustment kernels on 24 megapixels, beside OpenCV and memcpy at equal thread counts."""

import os
import subprocess
import sys
import timeit

import bench

try:
    import cv2
    import numpy
except ImportError:
    bench.skip("python3-opencv is not installed")

WIDTH, HEIGHT = 6000, 4000
TARGETS = {"avx512": 4, "avx2": 2.5}


def time_opencv(threads: int) -> float:
    """Into buffers that exist already, as the kernels are timed."""
    source = numpy.random.default_rng(1).integers(0, 256, (HEIGHT, WIDTH, 3), dtype=numpy.uint8)
    hsv, result = source.copy(), source.copy()
    table = numpy.array([[((i + 22) % 180, min(i * 1.1, 255), min(i * 1.4, 255))
                          for i in range(256)]], dtype=numpy.uint8)

    def adjust() -> None:
        cv2.cvtColor(source, cv2.COLOR_RGB2HSV, hsv)
        cv2.LUT(hsv, table, hsv)
        cv2.cvtColor(hsv, cv2.COLOR_HSV2RGB, result)

    cv2.setNumThreads(threads)
    return min(timeit.repeat(adjust, number=1, repeat=15))


def time_kernels(program: str, threads: int) -> dict[str, float]:
    output = subprocess.check_output([program, str(WIDTH), str(HEIGHT), str(threads)], text=True)
    return {name: float(seconds) for name, seconds in map(str.split, output.splitlines())}


def main() -> None:
    targets = bench.Targets()
    for threads in sorted({1, len(os.sched_getaffinity(0))}):
        opencv = time_opencv(threads)
        kernels = time_kernels(sys.argv[1], threads)
        memcpy = kernels.pop("memcpy")
        print(f"{threads} thread(s): OpenCV {opencv * 1e3:.1f} ms, memcpy {memcpy * 1e3:.1f} ms")
        for name, seconds in kernels.items():
            what = (f"  {name}, {seconds * 1e3:.1f} ms, {seconds / memcpy:.1f}× memcpy's time; "
                    "speed over OpenCV")
            if name in TARGETS:
                targets.at_least(what, opencv / seconds, TARGETS[name])
            else:
                print(f"{what}: {opencv / seconds:.2f}")
    targets.finish()


if __name__ == "__main__":
    main()
