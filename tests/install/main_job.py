"""Does the main job with an installed Hue Picker. It needs the desktop of with_desktop.py.

usage: main_job.py BINDIR
"""

import contextlib
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from driver import App, read_clipboard, until

# What a desktop session or a sanitizer needs. None says where the program or its data are.
SESSION = ["DISPLAY", "DBUS_SESSION_BUS_ADDRESS", "XDG_RUNTIME_DIR", "ADW_DISABLE_PORTAL",
           "GIO_USE_VFS", "G_DEBUG", "ASAN_OPTIONS", "LSAN_OPTIONS", "UBSAN_OPTIONS"]



@contextlib.contextmanager
def new_user():
    """Enters an empty home, and gives the environment to run in there."""
    with tempfile.TemporaryDirectory() as home, contextlib.chdir(home):
        yield {"HOME": home, "PATH": os.defpath, "LC_ALL": "C.UTF-8", "GSETTINGS_BACKEND": "keyfile",
               "G_SLICE": "always-malloc",
               **{name: os.environ[name] for name in SESSION if name in os.environ}}


@contextlib.contextmanager
def window(bindir, *arguments, env):
    app = App(*arguments, env=env, program=str(bindir / "hue-picker"))
    with app.log, app.toast_log:
        try:
            yield app
        finally:
            app.quit()


def do_main_job(bindir):
    with new_user() as env:
        converted = subprocess.check_output([bindir / "hue-picker-cli", "convert", "rgb(36 174 133)"],
                                            env=env, text=True)
        if converted != "#24ae85\n":
            raise AssertionError(f"hue-picker-cli wrote {converted!r}")

        with window(bindir, "#24ae85", env=env) as app:
            app.wait_for_color("#24ae85")
            app.slide("Red", 255)
            app.wait_for_color("#ffae85")
            app.click("Copy Colour")
            until(lambda: read_clipboard() == "#ffae85", "the copied colour")


if __name__ == "__main__":
    do_main_job(Path(sys.argv[1]).absolute())
    print(f"The programs in {sys.argv[1]} convert, show, change and copy a colour.")
