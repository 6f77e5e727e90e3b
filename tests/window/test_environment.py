"""Child processes get the environment that the user gave."""

import os
import unittest

from driver import WindowTest, until, xdotool

VARIABLES = ["GSK_RENDERER", "GDK_DEBUG", "GDK_DISABLE", "GDK_BACKEND", "GTK_THEME"]


class Children(WindowTest):
    def test_dbus_launch(self):
        script = self.home / "dbus-launch"
        script.write_text('#!/bin/sh\nenv >"$HOME/part.$$"\nmv "$HOME/part.$$" "$HOME/seen.$$"\nexit 1\n')
        script.chmod(0o755)
        for name in ["DBUS_SESSION_BUS_ADDRESS", *VARIABLES]:
            self.env.pop(name, None)
        self.env.update(PATH=f"{self.home}:{self.env['PATH']}", GTK_A11Y="test", G_DEBUG="")

        own = {"GSK_RENDERER": "", "GDK_DEBUG": "misc", "GDK_DISABLE": "dmabuf", "GDK_BACKEND": "x11",
               "GTK_THEME": "Default:dark"}
        for option, title, given in [("red", "Hue Picker", {}), ("--pick", "Magnifier", {}),
                                     ("red", "Hue Picker", own)]:
            with self.subTest(option=option, given=given):
                process = self.spawn(os.environ["HP_APP"], option, **given)
                until(lambda: xdotool("search", "--onlyvisible", "--name", title), "the window")
                process.kill()
                until(lambda: not xdotool("search", "--onlyvisible", "--name", title))
                records = list(self.home.glob("seen.*"))
                self.assertTrue(records, "GLib runs dbus-launch only on a machine that has an id")
                for record in records:
                    seen = (line.partition("=") for line in record.read_text().splitlines())
                    self.assertEqual({name: value for name, _, value in seen if name in VARIABLES},
                                     given)
                    record.unlink()


if __name__ == "__main__":
    unittest.main()
