"""A stand-in desktop portal. It prints a line when it is ready, and one for each request.

usage: portal.py ANSWER [then ANSWER]… | no-interface

An ANSWER is RED GREEN BLUE, cancel, fail, crash or hang. The last one is given for ever.
"""

import sys

from gi.repository import Gio, GLib

INTERFACE = """<node><interface name="org.freedesktop.portal.Screenshot">
  <method name="PickColor">
    <arg type="s" direction="in"/><arg type="a{sv}" direction="in"/><arg type="o" direction="out"/>
  </method>
</interface></node>"""
PATH = "/org/freedesktop/portal/desktop"
RESPONSES = {"cancel": 1, "fail": 2}
answers = [answer.split() for answer in " ".join(sys.argv[1:]).split(" then ")]


def pick_color(bus: Gio.DBusConnection, sender: str, _path: str, _interface: str, _method: str,
               arguments: GLib.Variant, call: Gio.DBusMethodInvocation) -> None:
    request = f"{PATH}/request/{sender[1:].replace('.', '_')}/{arguments[1]['handle_token']}"
    call.return_value(GLib.Variant("(o)", [request]))
    print("asked", flush=True)
    answer = answers.pop(0) if len(answers) > 1 else answers[0]
    if answer == ["crash"]:
        GLib.timeout_add(200, loop.quit)
    if answer in (["crash"], ["hang"]):
        return
    response = RESPONSES.get(answer[0], 0)
    results = {} if response else {"color": GLib.Variant("(ddd)", tuple(map(float, answer)))}
    bus.emit_signal(sender, request, "org.freedesktop.portal.Request", "Response",
                    GLib.Variant("(ua{sv})", (response, results)))


loop = GLib.MainLoop()
session = Gio.bus_get_sync(Gio.BusType.SESSION)
if sys.argv[1] != "no-interface":
    session.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0], pick_color)
Gio.bus_own_name_on_connection(session, "org.freedesktop.portal.Desktop", Gio.BusNameOwnerFlags.NONE,
                               lambda *_: print("ready", flush=True), None)
loop.run()
