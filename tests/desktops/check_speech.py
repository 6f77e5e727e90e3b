"""On the test desktop: what Orca says of results and errors."""

import os
import re
import subprocess
from pathlib import Path

from checks import check, same
from driver import App, until, xdotool

HOME = Path.home()
LOG = Path(f"/logs/orca-{Path('/etc/debian_version').read_text().split('.')[0]}.debug")
FILES = {
    "config/speech-dispatcher/speechd.conf":
        'AudioOutputMethod "libao"\nAddModule "dummy" "sd_dummy" ""\nDefaultModule dummy\n',
    ".libao": "default_driver=null\n",
    "data/orca/orca-customizations.py":
        "import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)\n",
}


def read_log() -> str:
    return LOG.read_text(errors="replace") if LOG.exists() else ""


def read_speech() -> list[str]:
    return re.findall(r"(?s)SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?[{\[\n]", read_log())


def count_arrivals(entry: str) -> int:
    """Those that it has spoken after. Orca 48 leaves the name out if it learns of the selection
    first."""
    arrival = rf"(?i:Changing locus ?of ?focus) from .* to \[text\W+{re.escape(entry)}'?\]"
    return len(re.findall(arrival + "(?s:.*?)SPEECH OUTPUT", read_log()))


def count_spoken(text: str) -> int:
    """Orca changes spaces and punctuation."""
    def squeeze(words: str) -> str:
        return re.sub(r"\W+", "", words)

    return sum(squeeze(text) in squeeze(said) for said in read_speech())


def start_orca(app: App) -> None:
    for name, text in FILES.items():
        (HOME / name).parent.mkdir(parents=True, exist_ok=True)
        (HOME / name).write_text(text)
    subprocess.Popen(["orca", "--debug-file", LOG], stdout=2)
    until(lambda: count_spoken("Hue Picker"), "Orca to find the window")

    def is_listening() -> int:
        """It speaks before it listens."""
        app.click("Red, as a Number", role="text")
        app.click("Green, as a Number", role="text")
        app.catch_up(2)
        return count_spoken("Green, as a Number")

    until(is_listening, "Orca to follow the focus")


def go_to(app: App, entry: str) -> None:
    """Orca drops what it has not come to when the next thing happens, so this waits for it."""
    before = count_arrivals(entry)
    app.click(entry, role="text")
    until(lambda: count_arrivals(entry) > before, f"Orca to follow to “{entry}”")
    app.catch_up(0.5)


def enter(app: App, entry: str, text: str, key: str) -> None:
    go_to(app, entry)
    app.keys("ctrl+a")
    xdotool("type", text)
    app.keys(key)


def expect_spoken_once(app: App, text: str) -> None:
    until(lambda: count_spoken(text), f"Orca to say “{text}”")
    # Orca speaks in order, so a repeat would come before this.
    app.catch_up(1)
    app.keys("Escape")  # or leaving an entry would raise its error anew
    go_to(app, "Blue, as a Number")
    same(count_spoken(text), 1)


def choose(app: App, drop_down: str, *keys: str) -> None:
    app.click(drop_down)
    app.catch_up(1)
    app.keys(*keys, "Return")
    app.catch_up(1)


def check_changes_of_colour(app: App) -> None:
    """Each sends so many events that Orca takes them for a flood."""
    with check("a colour outside sRGB is spoken of, once"):
        enter(app, "Colour", "color(display-p3 1 0 0)", "Return")
        expect_spoken_once(app, "Outside sRGB")

    with check("a guess's toast is spoken with its button, once"):
        enter(app, "Colour", "(1, 1, 0)", "Return")
        expect_spoken_once(app, app.wait_for_toast("#ffff00"))
        same(count_spoken("Use #ffff00"), 1)

    with check("of a guess outside sRGB, both are spoken"):
        before = count_spoken("Outside sRGB")
        enter(app, "Colour", "oklch(70 0.35 150)", "Return")
        expect_spoken_once(app, app.wait_for_toast("#00c248"))
        same(count_spoken("Outside sRGB"), before + 1)

    with check("a held key that leaves sRGB is spoken of last"):
        enter(app, "Colour", "oklch(0.7 0.15 150)", "Return")
        app.tab_to("OKLCh Chroma", "slider")
        until(lambda: count_spoken("OKLCh Chroma"), "Orca to follow to the slider")
        xdotool("keydown", "Right", "sleep", 3, "keyup", "Right")
        until(lambda: any("Outside sRGB" in said for said in read_speech()[-2:]),
              "Orca to end with “Outside sRGB”")


def check_dialogs(app: App) -> None:
    with check("the lookup table's error is spoken, once"):
        app.press("Lookup Table")
        app.find("Preview")
        choose(app, "Wheel", "Home", "Down")
        choose(app, "Format", "End")
        expect_spoken_once(app, app.wait_for_label("A WLED palette has only"))

    with check("a refused template's error is spoken"):
        app.keys("ctrl+comma")
        app.click("Templates", role="page tab")
        enter(app, "New Template", "{nope}", "End")
        error = app.wait_for_label("nope")
        app.catch_up(2)
        before = count_spoken(error)
        app.keys("Return")
        until(lambda: count_spoken(error) > before, f"Orca to say “{error}”")


def main() -> None:
    # GTK 4.8 warns of some of Orca's questions, and Orca 43 misses a window that opens after it.
    os.environ["G_DEBUG"] = ""
    app = App("#24ae85", env=dict(os.environ))
    app.active_window()
    start_orca(app)

    with check("the toast after copying is spoken, once"):
        app.press("Copy Colour")
        expect_spoken_once(app, app.wait_for_toast("Copied"))

    with check("an error's toast is spoken, once"):
        enter(app, "Red, as a Number", "300", "Return")
        expect_spoken_once(app, app.wait_for_toast("255"))

    with check("the toast after a run of picks is spoken, once"):
        go_to(app, "Green, as a Number")
        app.keys("ctrl+shift+p")
        until(lambda: xdotool("search", "--onlyvisible", "--name", "Magnifier"), "the magnifier")
        xdotool("click", 1, "key", "Escape")
        expect_spoken_once(app, app.wait_for_toast("Picked"))

    with check("no toast is announced without its text"):
        same([said for said in read_speech() if re.fullmatch(r"A toast appeared\W*", said)], [])

    for key, word in [("Return", "foo"), ("Tab", "bar")]:
        with check(f"the colour entry's error after {key} is spoken, once"):
            enter(app, "Colour", word, key)
            expect_spoken_once(app, app.wait_for_label(f"“{word}”"))

    with check("back in that entry, its error is spoken again"):
        go_to(app, "Colour")
        until(lambda: count_spoken("“bar” is not") == 2, "Orca to repeat the error")
        go_to(app, "Blue, as a Number")

    check_changes_of_colour(app)
    check_dialogs(app)


main()
