"""A clone of the last commit builds and installs without cmocka, and works once it is deleted."""

import os
import shutil

from harness import SOURCE, main, run, skip
from installed_tree import InstalledCase

WITHOUT_CMOCKA = '#!/bin/sh\ncase "$*" in *cmocka*) exit 1 ;; esac\nexec pkg-config "$@"\n'


class Clone(InstalledCase):
    def test_it_works_from_a_prefix_and_from_a_staged_tree(self):
        folder = self.new_folder()
        clone, prefix, stage = folder / "clone", folder / "prefix", folder / "stage"
        pkg_config = folder / "pkg-config"
        pkg_config.write_text(WITHOUT_CMOCKA)
        pkg_config.chmod(0o755)

        run("git", "clone", "--quiet", SOURCE.as_uri(), clone)
        run("cmake", "-S", ".", "-B", "b", f"-DPKG_CONFIG_EXECUTABLE={pkg_config}", cwd=clone)
        self.assertFalse((clone / "b/tests").exists())
        run("cmake", "--build", "b", "--parallel", os.cpu_count(), cwd=clone)
        run("cmake", "--install", "b", "--prefix", prefix, cwd=clone)
        run("cmake", "--install", "b", cwd=clone, env={"DESTDIR": str(stage)})
        shutil.rmtree(clone)

        self.assert_works(prefix, "share/man/man1/arcstep.1")
        self.assert_works(stage / "usr/local", "share/man/man1/arcstep.1")


if not (SOURCE / ".git").exists():
    skip("the source is not a git checkout")
main("git")
