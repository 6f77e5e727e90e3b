"""Another program's window, maximised, with an upright band of each colour. It prints its width.

usage: bands.py #RRGGBB…
"""

import sys

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, GLib, Gtk  # noqa: E402

box = Gtk.Box(homogeneous=True)
for color in sys.argv[1:]:
    pixel = Gdk.MemoryTexture.new(1, 1, Gdk.MemoryFormat.R8G8B8,
                                  GLib.Bytes(bytes.fromhex(color[1:])), 3)
    box.append(Gtk.Picture(paintable=pixel, content_fit=Gtk.ContentFit.FILL))

window = Gtk.Window(child=box, decorated=False, maximized=True)
window.present()
while not (window.is_active() and window.is_maximized() and box.get_width()):
    GLib.MainContext.default().iteration(True)
print(box.get_width(), flush=True)
GLib.MainLoop().run()
