"""Results and errors reach a screen reader. build-aux/check-desktops tries them with Orca itself."""

import unittest

from atspi import connect
from driver import WindowTest, expect, until, xdotool
from gi.repository import GLib


class SpeechTest(WindowTest):
    def listen(self, app):
        """For what Orca speaks wherever the focus is: announcements, and the window's new names."""
        [window] = app.root.children()
        self.heard = []

        def hear(bus, sender, path, interface, member, event):
            detail, _, _, text, _ = event.unpack()
            if member == "Announcement" or (path, detail) == (window.path, "accessible-name"):
                self.heard.append(text)

        self.addCleanup(connect().signal_unsubscribe, connect().signal_subscribe(
            window.owner, "org.a11y.atspi.Event.Object", None, None, None, 0, hear))

    def count(self, text):
        while GLib.MainContext.default().iteration(False):
            pass
        return sum(text in message for message in self.heard)

    def test_toasts_and_the_error_of_an_entry_that_was_left_are_sent_once(self):
        app = self.launch("#24ae85")
        app.active_window()
        self.listen(app)

        app.press("Copy Colour")
        until(lambda: self.count("Copied #24ae85"), "the result")
        app.type_in("Red, as a Number", "<b>&", "Return", "Escape")
        refusal = app.wait_for_toast("<b>&")
        until(lambda: self.count(refusal), "the error's toast")
        app.type_in("Colour", "rubbish", "Tab")
        until(lambda: self.count("“rubbish”"), "the entry's error")

        self.assertEqual([self.count(text) for text in ("Copied", refusal, "“rubbish”")], [1, 1, 1])
        self.assertEqual(app.root.children()[0].name(), "Hue Picker")

    def test_an_entry_with_an_error_is_not_one_that_orca_would_pass_over(self):
        app = self.launch("#24ae85")
        app.type_in("Colour", "rubbish", "Return")
        app.wait_for_label("“rubbish”")
        self.assertFalse(app.find("Colour", "text").has_state("broken"))
        app.type_in("Red, as a Number", "300", "Return")
        app.wait_for_toast("255")
        self.assertFalse(app.find("Red, as a Number", "text").has_state("broken"))

    def test_leaving_srgb_is_sent_once(self):
        app = self.launch("#24ae85")
        app.active_window()
        self.listen(app)

        app.type_in("Colour", "color(display-p3 1 0 0)", "Return")
        until(lambda: self.count("Outside sRGB"), "the warning")
        app.type_in("Colour", "color(display-p3 0 1 0)", "Return")
        expect(lambda: app.value("Red"), 0)
        app.catch_up(0.5)
        app.press("Copy Colour")
        until(lambda: self.count("Copied"), "the next message")
        self.assertEqual(self.count("Outside sRGB"), 1)

    def test_a_guess_with_its_button_and_the_warning_beside_it_are_both_sent(self):
        app = self.launch("#24ae85")
        app.active_window()
        self.listen(app)

        app.type_in("Colour", "oklch(70 0.35 150)", "Return")
        guess = app.wait_for_toast("#00c248")
        expect(lambda: [self.count(text) for text in (guess, "Use #00c248", "Outside sRGB")],
               [1, 1, 1])

    def select_from_another_window(self, app, *colours):
        """Messages wait until the user is back."""
        window = app.active_window()
        self.open_drag_peer("text/plain")
        until(lambda: xdotool("getactivewindow") != window, "the other window to take the focus")
        for colour in colours:
            self.assertEqual(self.spawn(
                "gdbus", "call", "--session", "--dest", "com.example.HuePicker", "--object-path",
                "/com/example/HuePicker/window/1", "--method", "org.gtk.Actions.Activate",
                "select-value", f"[<'{colour}'>]", "{}").wait(), 0)
        xdotool("windowactivate", "--sync", window)

    def test_a_warning_waits_for_the_user_only_while_it_holds(self):
        app = self.launch("#24ae85")
        self.listen(app)

        self.select_from_another_window(app, "oklch(0.7 0.35 150)", "#ff7e00")
        app.wait_for_color("#ff7e00")
        app.press("Copy Colour")
        until(lambda: self.count("Copied"), "the next message")
        app.catch_up(1)
        self.assertEqual(self.count("Outside sRGB"), 0)

        self.select_from_another_window(app, "oklch(0.7 0.35 150)")
        until(lambda: self.count("Outside sRGB"), "the warning")


if __name__ == "__main__":
    unittest.main()
