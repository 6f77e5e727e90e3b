"""The little of the AT-SPI protocol that the tests use.

It speaks D-Bus itself: libatspi 2.46 crashes now and then once a program that it knew has ended.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from gi.repository import Gio, GLib

ROOT = "/org/a11y/atspi/accessible/root"
ROLES = {7: "check box", 11: "combo box", 27: "image", 29: "label", 31: "list", 32: "list item",
         35: "menu item", 37: "page tab", 43: "push button", 44: "radio button", 51: "slider",
         61: "text", 62: "toggle button", 79: "text"}
STATES = {"broken": 0, "checked": 4, "focusable": 11, "focused": 12, "pressed": 20, "sensitive": 24}
WINDOW_COORDINATES = 1
LABELLED_BY = 2


@cache
def connect() -> Gio.DBusConnection:
    address = Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        "org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None, 0, -1)[0]
    return Gio.DBusConnection.new_for_address_sync(
        address, Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
        | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION)


@dataclass(frozen=True)
class Node:
    """An accessible object. Anything here raises GLib.Error once its widget is gone."""

    owner: str
    path: str

    def call(self, method: str, signature: str = "", *arguments: object) -> Any:
        interface, _, member = method.rpartition(".")
        reply = connect().call_sync(self.owner, self.path, interface, member,
                                    GLib.Variant(f"({signature})", arguments), None, 0, -1).unpack()
        return reply[0] if reply else None

    def get(self, interface: str, name: str) -> Any:
        return self.call("org.freedesktop.DBus.Properties.Get", "ss",
                         f"org.a11y.atspi.{interface}", name)

    def name(self) -> str:
        """As a screen reader works it out: a menu item of GTK 4.18 has only its label's text."""
        return str(self.get("Accessible", "Name")) or " ".join(
            Node(*label).text()
            for relation, labels in self.call("org.a11y.atspi.Accessible.GetRelationSet")
            if relation == LABELLED_BY for label in labels)

    def description(self) -> str:
        return str(self.get("Accessible", "Description"))

    def role(self) -> str:
        return ROLES.get(self.call("org.a11y.atspi.Accessible.GetRole"), "other")

    def has_state(self, state: str) -> bool:
        return bool(self.call("org.a11y.atspi.Accessible.GetState")[0] >> STATES[state] & 1)

    def parent(self) -> "Node":
        return Node(*self.get("Accessible", "Parent"))

    def children(self) -> list["Node"]:
        return [Node(*child) for child in self.call("org.a11y.atspi.Accessible.GetChildren")]

    def walk(self, backward: bool = False) -> Iterator["Node"]:
        yield self
        for child in self.children()[::-1 if backward else 1]:
            yield from child.walk(backward)

    def extents(self) -> tuple[int, int, int, int]:
        """In its window."""
        x, y, width, height = self.call("org.a11y.atspi.Component.GetExtents", "u",
                                        WINDOW_COORDINATES)
        return x, y, width, height

    def text(self) -> str:
        return str(self.call("org.a11y.atspi.Text.GetText", "ii", 0,
                             self.get("Text", "CharacterCount")))

    def value(self) -> float:
        return float(self.get("Value", "CurrentValue"))

    def set_value(self, value: float) -> None:
        self.call("org.freedesktop.DBus.Properties.Set", "ssv", "org.a11y.atspi.Value",
                  "CurrentValue", GLib.Variant("d", value))

    def can_click(self) -> bool:
        return (self.role() in ("push button", "toggle button", "menu item")
                and self.get("Action", "NActions") > 0
                and self.call("org.a11y.atspi.Action.GetName", "i", 0) == "click")

    def click(self) -> None:
        self.call("org.a11y.atspi.Action.DoAction", "i", 0)


def find_application(pid: int) -> Node | None:
    bus = Node("org.freedesktop.DBus", "/org/freedesktop/DBus")
    return next((root for root in Node("org.a11y.atspi.Registry", ROOT).children() if pid
                 == bus.call("org.freedesktop.DBus.GetConnectionUnixProcessID", "s", root.owner)),
                None)
