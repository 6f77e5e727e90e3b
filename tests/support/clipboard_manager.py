"""A stand-in X11 clipboard manager. It prints a line when it is ready, and then the text that an
ending program hands over."""

import subprocess

from Xlib import X, display
from Xlib.protocol.event import SelectionNotify

connection = display.Display()
window = connection.screen().root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
window.set_selection_owner(connection.intern_atom("CLIPBOARD_MANAGER"), X.CurrentTime)
connection.sync()
print("ready", flush=True)

while True:
    event = connection.next_event()
    if event.type == X.SelectionRequest and event.target == connection.intern_atom("SAVE_TARGETS"):
        break
subprocess.run(["xclip", "-o", "-selection", "clipboard"], check=True)
event.requestor.send_event(SelectionNotify(time=event.time, requestor=event.requestor,
                                           selection=event.selection, target=event.target,
                                           property=event.property))
connection.sync()
