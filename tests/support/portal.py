"""A stand-in desktop portal. It prints "ready", and then "asked" or "closed" for each such call.

usage: portal.py [slow-start] ANSWER [then ANSWER]… | no-interface

The last ANSWER is given for ever. Each is any number of these steps, in order:

    wait                    let the user's time pass
    moment                  let far too little pass for that
    take                    reply to the call; an answer that does not say when does so first
    never                   do nothing more
    until-closed            go on once the request has been withdrawn
    cancel, fail            respond with code 1 or 2
    RED GREEN BLUE          respond with a colour
    error                   reply to the call with an error
    crash                   leave the bus
    back-end, no-back-end   own a back end's name, or drop it
"""

import os
import sys
import time
from collections.abc import Callable

from gi.repository import Gio, GLib

SCREENSHOT, REQUEST = Gio.DBusNodeInfo.new_for_xml("""<node>
  <interface name="org.freedesktop.portal.Screenshot"><method name="PickColor">
    <arg type="s" direction="in"/><arg type="a{sv}" direction="in"/><arg type="o" direction="out"/>
  </method></interface>
  <interface name="org.freedesktop.portal.Request"><method name="Close"/></interface>
</node>""").interfaces
PATH = "/org/freedesktop/portal/desktop"
BACK_END = "org.freedesktop.impl.portal.desktop.stand_in"
RESPONSES = {"cancel": 1, "fail": 2}
WAITS = {"wait": 2000, "moment": 20}  # milliseconds


def say(line: str) -> None:
    print(line, flush=True)


def tell_bus(method: str, arguments: GLib.Variant) -> None:
    session.call_sync("org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus", method,
                      arguments, None, Gio.DBusCallFlags.NONE, -1)


class Request:
    def __init__(self, call: Gio.DBusMethodInvocation, steps: list[str]) -> None:
        self.call = call
        self.sender = call.get_sender()
        self.path = (f"{PATH}/request/{self.sender[1:].replace('.', '_')}/"
                     + call.get_parameters()[1]["handle_token"])
        self.steps = steps[:] if {"take", "error"} & set(steps) else ["take", *steps]
        self.registration = 0
        self.when_closed: Callable[[], None] = lambda: None

    def take(self) -> None:
        self.registration = session.register_object(self.path, REQUEST, self.close)
        self.call.return_value(GLib.Variant("(o)", [self.path]))

    def close(self, *arguments: Gio.DBusMethodInvocation) -> None:
        arguments[-1].return_value(None)
        session.unregister_object(self.registration)
        self.when_closed()
        say("closed")

    def respond(self, code: int, results: dict[str, GLib.Variant]) -> None:
        session.emit_signal(self.sender, self.path, REQUEST.name, "Response",
                            GLib.Variant("(ua{sv})", (code, results)))

    def go_on(self) -> None:
        while self.steps:
            match step := self.steps.pop(0):
                case "wait" | "moment":
                    GLib.timeout_add(WAITS[step], self.go_on)
                    return
                case "until-closed":
                    self.when_closed = self.go_on
                    return
                case "never":
                    return
                case "take":
                    self.take()
                case "cancel" | "fail":
                    self.respond(RESPONSES[step], {})
                case "error":
                    self.call.return_dbus_error("org.freedesktop.portal.Error.Failed", "No way")
                case "crash":
                    session.flush_sync()
                    os._exit(0)
                case "back-end":
                    tell_bus("RequestName", GLib.Variant("(su)", (BACK_END, 0)))
                case "no-back-end":
                    tell_bus("ReleaseName", GLib.Variant("(s)", (BACK_END,)))
                case _:
                    color = tuple(map(float, [step, self.steps.pop(0), self.steps.pop(0)]))
                    self.respond(0, {"color": GLib.Variant("(ddd)", color)})


def pick_color(*arguments: Gio.DBusMethodInvocation) -> None:
    say("asked")
    requests.append(Request(arguments[-1], answers.pop(0) if len(answers) > 1 else answers[0]))
    requests[-1].go_on()


script = " ".join(sys.argv[1:])
if script.startswith("slow-start"):
    time.sleep(WAITS["wait"] / 1000)
answers = [answer.split() for answer in script.removeprefix("slow-start").split(" then ")]
requests: list[Request] = []
session = Gio.bus_get_sync(Gio.BusType.SESSION)
if script != "no-interface":
    session.register_object(PATH, SCREENSHOT, pick_color)
Gio.bus_own_name_on_connection(session, "org.freedesktop.portal.Desktop", Gio.BusNameOwnerFlags.NONE,
                               lambda *_: say("ready"), None)
GLib.MainLoop().run()
