"""Another program's window. A drag from it offers some bytes. Without any, it prints the text, or
the 16-bit channels of the colour, that is dropped on it.

usage: drag_peer.py MIME_TYPE [BYTES_IN_HEX]
"""

import sys

import gi

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, GLib, Gtk  # noqa: E402


def dropped(_target: Gtk.DropTarget, value: str | Gdk.RGBA, _x: float, _y: float) -> bool:
    print(value if isinstance(value, str) else " ".join(
        f"{round(part * 0xffff):04x}" for part in (value.red, value.green, value.blue, value.alpha)),
        flush=True)
    return True


Gtk.init()
window = Gtk.Window(title="Drag Peer", decorated=False, default_width=60, default_height=60)
if len(sys.argv) > 2:
    content = Gdk.ContentProvider.new_for_bytes(sys.argv[1],
                                                GLib.Bytes.new(bytes.fromhex(sys.argv[2])))
    window.add_controller(Gtk.DragSource(content=content))
else:
    target = Gtk.DropTarget.new(Gdk.RGBA if sys.argv[1] == "application/x-color" else str,
                                Gdk.DragAction.COPY)
    target.connect("drop", dropped)
    window.add_controller(target)
window.present()
GLib.MainLoop().run()
