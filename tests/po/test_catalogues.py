"""Checks that the catalogues cover the source as it is now, and that a program loads them.

Usage: test_catalogues.py [UNITTEST_ARGUMENT…] -- XGETTEXT_ARGUMENT…     (those of po/meson.build)
"""
import ast
import functools
import os
import re
import subprocess
import sys
import tempfile
import unittest
from dataclasses import dataclass
from pathlib import Path

from needs import needs

CLI = os.environ["HP_CLI"]
ROOT = Path(__file__).resolve().parents[2]
PO = ROOT / "po"
UPDATE = "run `ninja -C build hue-picker-update-po`"

SOURCES = ["src/**/*.[ch]", "src/**/*.ui", "*.desktop", "data/**/*.desktop*", "data/**/*.metainfo.xml*"]
# What decides which text Meson's glib preset extracts. Meson does not hand the preset out.
XGETTEXT = ["xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-kC_:1c,2", "-kNC_:1c,2",
            "-kg_dcgettext:2", "-kg_dngettext:2,3", "-kg_dpgettext2:2c,3"]
# Options, template fields and program names: users type these.
TYPED = re.compile(r"(?<![\w-])--?[a-z][a-z-]*|\{\w+\}|hue-picker(?:-cli)?", re.ASCII)


@dataclass
class Message:
    english: str
    translations: list[str]
    files: list[str]
    fuzzy: bool
    obsolete: bool


def tool(*command, stdin=None):
    done = subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", cwd=ROOT)
    if done.returncode != 0:
        raise AssertionError(f"{command[0]} failed. Mend what it names, then {UPDATE}:\n{done.stderr}")
    return done.stdout


def parse(text):
    """The messages in the output of a gettext tool, without the header."""
    messages = []
    for entry in text.strip().split("\n\n"):
        lines = re.sub(r"^#~ ", "", entry, flags=re.M)
        fields = {key: "".join(map(ast.literal_eval, value.splitlines()))
                  for key, value in re.findall(r'^(msg\S+) ((?:".*"\n?)+)', lines, re.M)}
        if fields.get("msgid"):
            messages.append(Message(
                english=fields["msgid"],
                translations=[value for key, value in fields.items() if key.startswith("msgstr")],
                files=" ".join(re.findall(r"^#: (.*)", entry, re.M)).split(),
                fuzzy=bool(re.search(r"^#,.*\bfuzzy\b", entry, re.M)),
                obsolete=lines != entry))
    return messages


def read_list(name):
    return re.sub(r"#.*", "", (PO / name).read_text(encoding="utf-8")).split()


@functools.cache
def template():
    """Extracted from every source file, whether or not POTFILES lists it."""
    found = {str(path.relative_to(ROOT)) for pattern in SOURCES for path in ROOT.glob(pattern)}
    listed = {name for name in read_list("POTFILES") if (ROOT / name).is_file()}
    return tool(*XGETTEXT, "--output=-", *sorted(found | listed))


@functools.cache
def updated(language):
    """A catalogue as an update would leave it. The source tree is not written to."""
    return tool("msgmerge", "--quiet", "--no-fuzzy-matching", "--output-file=-",
                f"po/{language}.po", "-", stdin=template())


class CatalogueTest(unittest.TestCase):
    def assert_none(self, faults, advice):
        if faults:
            self.fail("\n  ".join([f"{advice}:", *sorted(faults)]))


class Lists(CatalogueTest):
    def test_potfiles_lists_every_file_with_translatable_text(self):
        marked = {name for message in parse(template()) for name in message.files}
        self.assert_none(marked - set(read_list("POTFILES")), f"Add these to po/POTFILES, then {UPDATE}")

    def test_potfiles_lists_no_file_that_is_gone(self):
        gone = [name for name in read_list("POTFILES") if not (ROOT / name).is_file()]
        self.assert_none(gone, f"Remove these from po/POTFILES, then {UPDATE}")

    def test_linguas_lists_every_catalogue(self):
        self.assertCountEqual(read_list("LINGUAS"), [path.stem for path in PO.glob("*.po")],
                              "po/LINGUAS must name each po/*.po, and nothing else")


class Wording(CatalogueTest):
    def test_an_image_is_never_called_a_picture(self):
        self.assert_none([f"{' '.join(message.files)}: {message.english!r}"
                          for message in parse(template()) if "picture" in message.english.lower()],
                         "Say “image” in these")


class Catalogues(CatalogueTest):
    def assert_no_message(self, is_faulty, advice):
        self.assert_none([f"po/{language}.po: {message.english!r}"
                          for language in read_list("LINGUAS")
                          for message in parse(updated(language)) if is_faulty(message)], advice)

    def test_every_message_is_translated(self):
        self.assert_no_message(lambda message: not all(message.translations),
                               f"First {UPDATE}, then translate these")

    def test_none_is_fuzzy(self):
        self.assert_no_message(lambda message: message.fuzzy,
                               f"First {UPDATE}, then correct these and remove their fuzzy flags")

    def test_none_is_obsolete(self):
        self.assert_no_message(lambda message: message.obsolete,
                               f"First {UPDATE}, then delete these entries, which begin with #~")

    def test_what_users_type_is_not_translated(self):
        def loses_a_name(message):
            names = set(TYPED.findall(message.english))
            return any(names - set(TYPED.findall(text)) for text in message.translations if text)

        self.assert_no_message(loses_a_name, "Keep the options, {fields} and program names in these")

    def test_msgfmt_accepts_them(self):
        for language in read_list("LINGUAS"):
            with self.subTest(language):
                tool("msgfmt", "--check", "--output-file", os.devnull, f"po/{language}.po")


class Program(unittest.TestCase):
    @needs("localedef", "/usr/share/i18n/locales/en_GB")
    def test_the_command_line_speaks_each_language_from_the_build_folder(self):
        # Some versions of glibc ignore LANGUAGE in C.UTF-8. Any real locale will do.
        folder = self.enterContext(tempfile.TemporaryDirectory())
        tool("localedef", "-i", "en_GB", "-f", "UTF-8", f"{folder}/en_GB.UTF-8")
        english = "“%s” is not a colour name or code"

        for language in read_list("LINGUAS"):
            with self.subTest(language):
                [[translation]] = [message.translations for message in parse(updated(language))
                                   if message.english == english]
                self.assertNotIn(translation, ["", english])
                done = subprocess.run(
                    [CLI, "convert", "qqq"], capture_output=True, encoding="utf-8",
                    env={**os.environ, "LOCPATH": folder, "LC_ALL": "en_GB.UTF-8", "LANGUAGE": language})
                self.assertIn(translation % "qqq", done.stderr,
                              "Run `ninja -C build`, and check that hp_install_init_locale() "
                              f"finds build/po/{language}/LC_MESSAGES")


if __name__ == "__main__":
    divider = sys.argv.index("--")
    XGETTEXT += sys.argv[divider + 1:]
    unittest.main(argv=sys.argv[:divider])
