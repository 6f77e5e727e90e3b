"""What `meson install` gives, and that it runs from wherever it is put."""

import gettext
import shutil
import tempfile
import unittest
from pathlib import Path

from Xlib import display

import installed
from installed import APP_ID, LANGUAGES, output
from main_job import do_main_job, new_user, window


class MovedTree(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.tree = installed.Tree(self.folder)
        self.schemas = self.tree.data / "glib-2.0/schemas"

    def test_every_file_and_no_other(self):
        tree = self.tree
        expected = [tree.desktop_file, tree.metainfo, self.schemas / f"{APP_ID}.gschema.xml",
                    tree.data / f"mime/packages/{APP_ID}.xml",
                    tree.data / f"icons/hicolor/scalable/apps/{APP_ID}.svg",
                    tree.data / f"icons/hicolor/symbolic/apps/{APP_ID}-symbolic.svg"]
        expected += [tree.locale / language / "LC_MESSAGES/hue-picker.mo" for language in LANGUAGES]
        for program in ("hue-picker", "hue-picker-cli"):
            expected += [tree.bin / program, tree.man / f"man1/{program}.1",
                         tree.data / "bash-completion/completions" / program]
        self.assertCountEqual([path for path in tree.root.rglob("*") if not path.is_dir()], expected)

    def test_main_job(self):
        output("glib-compile-schemas", "--strict", self.schemas)
        do_main_job(self.tree.bin)

    def test_main_job_without_the_schema(self):
        shutil.rmtree(self.schemas)
        do_main_job(self.tree.bin)

    def test_main_job_with_a_damaged_schema(self):
        (self.schemas / "gschemas.compiled").write_text("damaged")
        do_main_job(self.tree.bin)

    def test_the_desktop_file_knows_the_window(self):
        with new_user() as env, window(self.tree.bin, env=env) as app:
            connection = display.Display()
            self.addCleanup(connection.close)
            _, name = connection.create_resource_object("window",
                                                        int(app.active_window())).get_wm_class()
        self.assertIn(f"\nStartupWMClass={name}\n", self.tree.desktop_file.read_text())

    def test_translations_move_with_the_programs(self):
        output("localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8")
        german = gettext.translation("hue-picker", self.tree.locale, ["de"]).gettext
        with new_user() as env:
            env.update(LOCPATH=str(self.folder), LC_ALL="de_DE.UTF-8")
            for program, message in [("hue-picker", "Pick colours and compare hue wheels"),
                                     ("hue-picker-cli", "Commands:")]:
                self.assertNotEqual(german(message), message)
                self.assertIn(german(message), output(self.tree.bin / program, "--help", env=env))


if __name__ == "__main__":
    installed.main("glib-compile-schemas", "localedef", "/usr/share/i18n/locales/de_DE")
