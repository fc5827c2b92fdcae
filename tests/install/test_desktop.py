"""The desktop entry is valid, and the window that it opens has its class and its icon."""

import configparser
import io
import re
import shutil
import subprocess

from harness import PROGRAM, SOURCE, Case, main, run, skip

try:
    from PIL import Image
except ImportError:
    skip("needs Python's Pillow")

ASSETS = SOURCE / "assets/desktop"
DESCRIBE_WINDOW = """
    "$@" & program=$!
    trap 'kill $program; wait' EXIT
    for _ in {1..600}; do
        window=$(xdotool search --onlyvisible --pid $program) &&
            [[ $(xdotool getwindowname "$window") == 'Opened by its entry'* ]] &&
            xprop -id "$window" -notype -f _NET_WM_ICON 32c WM_CLASS _NET_WM_ICON && exit
        sleep 0.05
    done
    exit 1"""


def entry():
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(ASSETS / "arcstep.desktop", encoding="utf-8")
    return parser["Desktop Entry"]


def distance(pixels, others):
    """The most that two pictures differ by in any channel, where they can be seen."""
    return max(abs(a * p[3] - b * q[3]) / 255
               for p, q in zip(pixels, others) for a, b in zip(p, q))


class Desktop(Case):
    def test_the_entry_is_valid(self):
        self.assertEqual(run("desktop-file-validate", ASSETS / "arcstep.desktop"), "")

    def test_the_png_is_the_svg(self):
        drawn = subprocess.check_output(["rsvg-convert", ASSETS / (entry()["Icon"] + ".svg")])
        with Image.open(io.BytesIO(drawn)) as fresh, Image.open(ASSETS / "arcstep.png") as kept:
            self.assertEqual((fresh.size, kept.size), ((128, 128), (128, 128)))
            self.assertLess(distance(fresh.getdata(), kept.getdata()), 48)  # Edges may differ.

    def test_the_entry_opens_a_file_in_a_window_of_its_class_and_icon(self):
        folder = self.new_folder()
        lesson = folder / "my lesson.json"
        lesson.write_text('{"title": "Opened by its entry", "variables": {"X": [1]}}')
        renamed = shutil.copy(PROGRAM, folder / "another-name")
        command = [{"arcstep": renamed, "%f": lesson}[word] for word in entry()["Exec"].split()]
        described = run("xvfb-run", "-a", "-s", "-screen 0 1280x800x24 -noreset",
                        "bash", "-c", DESCRIBE_WINDOW, "bash", *command,
                        env={"XDG_CONFIG_HOME": str(folder), "XDG_STATE_HOME": str(folder),
                             "SDL_VIDEODRIVER": "x11", "DBUS_SESSION_BUS_ADDRESS": "disabled:",
                             "XMODIFIERS": ""})

        self.assertIn('WM_CLASS = "{0}", "{0}"'.format(entry()["StartupWMClass"]), described)
        width, height, *words = map(int, re.search("ICON = (.*)", described)[1].split(","))
        shown = [(w >> 16 & 255, w >> 8 & 255, w & 255, w >> 24 & 255) for w in words]
        with Image.open(ASSETS / "arcstep.png") as icon:
            self.assertEqual((width, height, len(shown)), (*icon.size, width * height))
            self.assertLess(distance(shown, icon.getdata()), 2)


main("desktop-file-validate", "rsvg-convert", "xvfb-run", "xdotool", "xprop")
