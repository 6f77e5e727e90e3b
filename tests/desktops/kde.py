"""KWin on a virtual monitor, with input through its protocol org_kde_kwin_fake_input."""

import socket
import struct

from driver import until
from session import HEIGHT, LEFT_BUTTON, WIDTH, Session, start

INTERFACE, VERSION = b"org_kde_kwin_fake_input", 4
DISPLAY, REGISTRY, INPUT = 1, 2, 3  # Wayland's object ids
GET_REGISTRY, BIND = 1, 0
AUTHENTICATE, BUTTON, MOVE_TO, KEY = 0, 2, 9, 10


def pack_string(text: bytes) -> bytes:
    return struct.pack("I", len(text) + 1) + text + bytes(4 - len(text) % 4)


class Kde(Session):
    name = "KDE"
    compositor = "org.kde.KWin"
    pick_method = "pick"

    def __init__(self, opengl: bool) -> None:
        super().__init__()
        start("kwin_wayland", "--virtual", "--no-lockscreen", f"--width={WIDTH}",
              f"--height={HEIGHT}", f"--socket={self.socket.name}",
              KWIN_WAYLAND_NO_PERMISSION_CHECKS="1", KWIN_COMPOSE="O2" if opengl else "Q")
        until(self.socket.exists, "KWin")
        self.connection = socket.socket(socket.AF_UNIX)
        self.connection.connect(str(self.socket))
        self.send(DISPLAY, GET_REGISTRY, struct.pack("I", REGISTRY))
        self.send(REGISTRY, BIND,
                  self.find_input() + pack_string(INTERFACE) + struct.pack("II", VERSION, INPUT))
        self.send(INPUT, AUTHENTICATE, pack_string(b"check-desktops") + pack_string(b"testing"))

    def find_input(self) -> bytes:
        """Its number in the registry, which comes just before its name."""
        events = b""
        while pack_string(INTERFACE) not in events:
            if not (more := self.connection.recv(4096)):
                raise ConnectionError("KWin has ended")
            events += more
        return events.partition(pack_string(INTERFACE))[0][-4:]

    def send(self, target: int, request: int, body: bytes) -> None:
        self.connection.sendall(struct.pack("II", target, (8 + len(body)) << 16 | request) + body)

    def move(self, x: int, y: int) -> None:
        self.send(INPUT, MOVE_TO, struct.pack("ii", x * 256, y * 256))

    def set_button(self, down: bool) -> None:
        self.send(INPUT, BUTTON, struct.pack("II", LEFT_BUTTON, down))

    def set_key(self, code: int, down: bool) -> None:
        self.send(INPUT, KEY, struct.pack("II", code, down))
