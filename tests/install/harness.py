"""What the scripts of this folder share. Each is run with the build folder as its argument."""

import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(sys.argv[1]).resolve()
PROGRAM = BUILD / "arcstep"


def skip(reason):
    print("Skipped:", reason)
    sys.exit(77)


def main(*tools):
    missing = [tool for tool in tools if not shutil.which(tool)]
    if missing:
        skip("needs " + ", ".join(missing))
    unittest.main(argv=sys.argv[:1], verbosity=2)


def attempt(*command, env=None, **options):
    return subprocess.run([str(word) for word in command], capture_output=True, encoding="utf-8",
                          env={**os.environ, "LC_ALL": "C.UTF-8", **(env or {})},
                          stdin=subprocess.DEVNULL, check=False, **options)


def run(*command, **options):
    """The output of a command that must succeed."""
    done = attempt(*command, **options)
    if done.returncode != 0:
        raise AssertionError(f"{done.args} gave {done.returncode}:\n{done.stdout}{done.stderr}")
    return done.stdout


class Case(unittest.TestCase):
    maxDiff = None

    def new_folder(self):
        folder = tempfile.TemporaryDirectory(prefix="arcstep test ")
        self.addCleanup(folder.cleanup)
        return Path(folder.name)
