"""Where written files go: descriptors, pipes, links, and nowhere if a signal comes first."""

import fcntl
import os
import resource
import signal
import socket
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from PIL import Image

CLI = os.environ["HP_CLI"]
HELD_CLI = os.path.abspath(sys.argv.pop())
TABLE = ["table", "-a", "sine", "--format", "csv", "-o"]
WRITERS = {
    "out.csv": TABLE,
    "out.png": ["image", "adjust", "../in.png"],
    "out.jpg": ["image", "adjust", "../in.png"],
    "out.svg": ["plot", "curves", "-o"],
    "out.gpl": ["palette", "convert", "../in.hex"],
}
FATAL = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT, signal.SIGPIPE,
         signal.SIGALRM, signal.SIGUSR1, signal.SIGUSR2, signal.SIGXCPU, signal.SIGABRT]


class OutputTest(unittest.TestCase):
    def setUp(self):
        top = Path(self.enterContext(tempfile.TemporaryDirectory()))
        Image.new("RGB", (800, 600), "teal").save(top / "in.png")
        (top / "in.hex").write_text("24ae85\n")
        self.folder = top / "work"
        self.folder.mkdir()
        self.table = self.write(*TABLE, "-", stdout=subprocess.PIPE)

    def write(self, *arguments, **options):
        return subprocess.run([CLI, *arguments], cwd=self.folder, check=True, **options).stdout

    def assert_refused(self, path, message, **options):
        done = subprocess.run([CLI, *TABLE, path], cwd=self.folder, stderr=subprocess.PIPE,
                              encoding="utf-8", **options)
        self.assertEqual(done.returncode, 1)
        self.assertIn(message, done.stderr)


class Streams(OutputTest):
    def test_every_name_of_a_descriptor_appends(self):
        log = self.folder / "log"
        (self.folder / "fds").symlink_to("/dev/fd")
        (self.folder / "first").symlink_to("second")
        (self.folder / "second").symlink_to("/dev/stdout")
        with open(log, "ab") as file:
            fd = file.fileno()
            for name in ["/dev/stdout", "/dev/stderr", f"/dev/fd/{fd}", f"/proc/self/fd/{fd}",
                         "/proc/thread-self/fd/1", "/dev//fd/./1", "fds/1", "first",
                         f"/proc/{os.getpid()}/fd/{fd}"]:
                log.write_bytes(b"old\n")
                self.write(*TABLE, name, stdout=file, stderr=file, pass_fds=[fd])
                self.assertEqual(log.read_bytes(), b"old\n" + self.table, name)

    def test_every_command_shares_the_offset(self):
        for name, command in WRITERS.items():
            path = self.folder / name
            self.write(*command, name)
            expected = b"a\n" + path.read_bytes() + b"b\n"
            path.unlink()
            path.symlink_to("/dev/stdout")
            with open(self.folder / "log", "wb", buffering=0) as file:
                file.write(b"a\n")
                self.write(*command, name, stdout=file)
                file.write(b"b\n")
            self.assertEqual((self.folder / "log").read_bytes(), expected, name)

    def test_a_deleted_file(self):
        with tempfile.TemporaryFile(dir=self.folder) as file:
            self.write(*TABLE, "/dev/fd/1", stdout=file)
            file.seek(0)
            self.assertEqual((file.read(), os.listdir(self.folder)), (self.table, []))

    def test_a_socket(self):
        ours, theirs = socket.socketpair()
        with ours, ours.makefile("rb") as reader:
            with theirs:
                self.write(*TABLE, "/dev/stdout", stdout=theirs)
            self.assertEqual(reader.read(), self.table)

    def test_a_full_pipe_that_does_not_block(self):
        command = ["table", "-a", "sine", "--steps", "65536", "-o"]
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, 4096)
        with subprocess.Popen([CLI, *command, "/dev/stdout"], stdout=writer) as process:
            os.close(writer)
            with open(reader, "rb") as file:
                written = file.read()
        self.assertEqual(process.returncode, 0)
        self.assertEqual(written, self.write(*command, "-", stdout=subprocess.PIPE))

    def test_a_named_pipe(self):
        os.mkfifo(self.folder / "pipe")
        with open(os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            self.write(*TABLE, "pipe")
            self.assertEqual(reader.read(), self.table)

    def test_a_device(self):
        master, terminal = os.openpty()
        with open(master, "rb") as reader, open(terminal, "rb"):
            self.write("table", "-a", "sine", "--steps", "2", "-o", os.ttyname(terminal))
            self.assertEqual(reader.readline().strip(), self.table.splitlines()[0])

    def test_a_descriptor_that_cannot_be_written(self):
        (self.folder / "input").write_text("old")
        with open(self.folder / "input") as file:
            self.assert_refused("/dev/stdin", "“/dev/stdin”: Bad file descriptor", stdin=file)
        self.assertEqual((self.folder / "input").read_text(), "old")
        self.assert_refused("/dev/fd/99", "“/dev/fd/99”: Bad file descriptor")

    def test_a_number_elsewhere_is_a_file(self):
        (self.folder / "fd").mkdir()
        self.write(*TABLE, "fd/1")
        self.assertEqual((self.folder / "fd/1").read_bytes(), self.table)


class Links(OutputTest):
    def test_a_dangling_chain_is_followed(self):
        (self.folder / "a/b").mkdir(parents=True)
        links = {"first": self.folder / "short/second", "short": "a/b", "a/b/second": "../made"}
        for name, target in links.items():
            (self.folder / name).symlink_to(target)
        self.write(*TABLE, "first")
        self.assertEqual((self.folder / "a/made").read_bytes(), self.table)
        self.assertTrue(all((self.folder / name).is_symlink() for name in links))

    def test_links_that_lead_nowhere(self):
        (self.folder / "loop").symlink_to("loop")
        (self.folder / "lost").symlink_to("gone/file")
        self.assert_refused("loop", "“loop”: Too many levels of symbolic links")
        self.assert_refused("lost", "“lost -> ./gone/file”: No such file or directory")
        self.assertEqual([path.is_symlink() for path in self.folder.iterdir()], [True, True])


class Signals(OutputTest):
    def hold(self, name, call, tmpfile, ignored=None):
        """Starts to replace `name`, and returns the process once it has reached `call`."""
        def prepare():
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            for number in FATAL:
                signal.signal(number, signal.SIG_IGN if number == ignored else signal.SIG_DFL)

        (self.folder / name).write_text("old")
        env = {**os.environ, "HP_HOLD_AT": call, **({} if tmpfile else {"HP_NO_TMPFILE": "1"})}
        process = self.enterContext(subprocess.Popen(
            [HELD_CLI, *WRITERS[name], name], cwd=self.folder, env=env, preexec_fn=prepare,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        self.assertEqual(process.stdout.readline(), b"held\n")
        return process

    def assert_dies_cleanly(self, process, number, name):
        process.send_signal(number)
        self.assertEqual(process.wait(), -number)
        self.assertEqual(os.listdir(self.folder), [name])
        self.assertEqual((self.folder / name).read_text(), "old")
        (self.folder / name).unlink()

    def test_a_file_without_a_name_is_gone_even_after_sigkill(self):
        for number in signal.SIGINT, signal.SIGKILL:
            self.assert_dies_cleanly(self.hold("out.png", "fsync", True), number, "out.png")

    def test_every_signal_removes_a_named_file(self):
        for number in FATAL:
            process = self.hold("out.png", "fsync", False)
            self.assertEqual(len(list(self.folder.glob(".hue-picker-*"))), 1)
            self.assert_dies_cleanly(process, number, "out.png")

    def test_every_command_just_before_the_rename(self):
        for name in WRITERS:
            for tmpfile in True, False:
                self.assert_dies_cleanly(self.hold(name, "rename", tmpfile), signal.SIGTERM, name)

    def test_an_ignored_signal_stays_ignored(self):
        process = self.hold("out.csv", "fsync", False, ignored=signal.SIGHUP)
        process.send_signal(signal.SIGHUP)
        process.communicate()
        self.assertEqual((process.returncode, os.listdir(self.folder)), (0, ["out.csv"]))
        self.assertEqual((self.folder / "out.csv").read_bytes(), self.table)

    def test_a_failed_write_removes_a_named_file(self):
        done = subprocess.run(
            [HELD_CLI, *TABLE, "out.csv"], cwd=self.folder, capture_output=True,
            env={**os.environ, "HP_NO_TMPFILE": "1"},
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
        self.assertEqual((done.returncode, os.listdir(self.folder)), (1, []))


if __name__ == "__main__":
    unittest.main()
