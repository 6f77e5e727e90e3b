import configparser
import os
import re
import shlex
import shutil
import subprocess
from xml.etree import ElementTree

import installed
from installed import APP_ID, LANGUAGES, SOURCE, InstalledTest, output

LANG = "{http://www.w3.org/XML/1998/namespace}lang"


class Metadata(InstalledTest):
    def setUp(self):
        self.desktop = configparser.ConfigParser(interpolation=None)
        self.desktop.read_string(self.tree.desktop_file.read_text())
        self.entry = self.desktop["Desktop Entry"]
        self.component = ElementTree.parse(self.tree.metainfo).getroot()

    def test_desktop_file_is_valid_before_and_after_translation(self):
        for path in (SOURCE / f"{APP_ID}.desktop", self.tree.desktop_file):
            self.assertEqual(output("desktop-file-validate", path), "")

    def test_metainfo_is_valid(self):
        report = subprocess.run(["appstreamcli", "validate", "--no-net", "--no-color",
                                 self.tree.metainfo], capture_output=True, text=True)
        faults = re.findall(r"^[EW]: \S+ (\S+)", report.stdout, re.M)
        # AppStream 1.0 warns of a missing web site, and the project has none.
        self.assertTrue(report.returncode == 0 or faults == ["url-homepage-missing"],
                        report.stdout + report.stderr)

    def test_metainfo_names_what_is_installed(self):
        self.assertEqual(self.component.findtext("id"), APP_ID)
        self.assertEqual(self.component.findtext("launchable"), self.tree.desktop_file.name)
        self.assertCountEqual([node.text for node in self.component.iter("binary")],
                              os.listdir(self.tree.bin))
        version = self.component.find("releases/release").get("version")
        for program in self.tree.bin.iterdir():
            self.assertEqual(output(program, "--version"), f"{program.name} {version}\n")

    def test_both_are_translated(self):
        self.assertTrue(LANGUAGES)
        for language in LANGUAGES:
            with self.subTest(language):
                self.assertIn(f"Comment[{language}]", self.entry)
                self.assertIn(f"Keywords[{language}]", self.entry)
                self.assertIn(f"Name[{language}]", self.desktop["Desktop Action pick"])
                for tag in ("summary", "p", "li"):
                    self.assertIn(language, [node.get(LANG) for node in self.component.iter(tag)])

    def test_launchers_use_options_that_exist(self):
        known = [long for _, long, _ in installed.options("hue-picker")]
        for section in self.desktop.sections():
            program, *arguments = shlex.split(self.desktop[section]["Exec"])
            self.assertEqual(program, "hue-picker")
            self.assertLessEqual(set(arguments), {"%F", *known})

    def test_icons_are_drawable(self):
        for icon in (f"scalable/apps/{self.entry['Icon']}.svg",
                     f"symbolic/apps/{self.entry['Icon']}-symbolic.svg"):
            self.assertRegex(output(self.tree.bin / "hue-picker-cli", "palette", "extract",
                                    self.tree.data / "icons/hicolor" / icon), "^#")

    def test_it_opens_palettes_and_never_takes_over_pictures(self):
        data = shutil.copytree(self.tree.data / "mime", self.folder / "data/mime").parent
        env = {**os.environ, "XDG_DATA_HOME": str(data), "GIO_USE_VFS": "local"}
        output("update-mime-database", data / "mime", env=env)

        def type_of(name):
            return output("gio", "info", "--attributes=standard::content-type",
                          SOURCE / "tests/palette/data" / name, env=env).split()[-1]

        claimed = self.entry["MimeType"].rstrip(";").split(";")
        self.assertCountEqual(claimed, [type_of("clean.gpl"), type_of("groups.ase")])
        self.assertNotIn(type_of("sprite-not-swatches.ase"), claimed)


if __name__ == "__main__":
    installed.main("desktop-file-validate", "appstreamcli", "update-mime-database", "gio")
