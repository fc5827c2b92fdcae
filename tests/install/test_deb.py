"""The .deb that CPack makes of this build."""

import re
import tempfile
from pathlib import Path

from harness import BUILD, attempt, main, run
from installed_tree import InstalledCase

# The project states no licence, so there is nothing to put in that file.
KNOWN_FAULTS = ["E: arcstep: no-copyright-file"]


def owners(path):
    """The packages that hold a file. dpkg may know it by its name from before /usr was merged."""
    real = str(Path(path).resolve())
    found = attempt("dpkg-query", "--search", real, real.removeprefix("/usr")).stdout
    return set(re.findall(r"^([a-z0-9.+-]+)[:,]", found, re.M))


class Deb(InstalledCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        run("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", folder.name, umask=0o077)
        [cls.deb] = Path(folder.name).glob("arcstep_*.deb")
        run("dpkg-deb", "--extract", cls.deb, Path(folder.name, "root"))
        cls.prefix = Path(folder.name, "root/usr")
        cls.depends = {item.split()[0]
                       for item in run("dpkg-deb", "--field", cls.deb, "Depends").split(",")}

    def test_it_works_when_unpacked(self):
        self.assert_works(self.prefix, "share/man/man1/arcstep.1.gz")

    def test_it_depends_on_each_library_that_it_links(self):
        program = self.prefix / "bin/arcstep"
        paths = dict(re.findall(r"(\S+) => (\S+)", run("ldd", program)))
        needed = re.findall(r"NEEDED +(\S+)", run("objdump", "-p", program))
        self.assertGreater(len(needed), 4)
        self.assertEqual([name for name in needed if not owners(paths[name]) & self.depends], [])

    def test_it_depends_on_its_fonts(self):
        for font in ["Inter", "Inter:medium", "Inter:semibold", "DejaVu Sans", "DejaVu Sans:bold",
                     "DejaVu Sans Mono"]:
            with self.subTest(font):
                files = run("fc-list", "--format=%{file}\n", font).splitlines()
                holders = set().union(*map(owners, files))
                # Later Debians have moved it to a package on which fonts-dejavu-core depends.
                self.assertTrue(holders & (self.depends | {"fonts-dejavu-mono"}), holders)

    def test_lintian_finds_nothing_new(self):
        self.assertEqual(attempt("lintian", self.deb).stdout.splitlines(), KNOWN_FAULTS)


main("dpkg-shlibdeps", "file", "lintian", "fc-list")
