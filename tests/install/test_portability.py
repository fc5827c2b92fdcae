"""Outside base/platform.c, the program asks the C library for standard C11 and little else."""

import collections
import functools
import json
import re
from pathlib import Path

from harness import BUILD, SOURCE, Case, attempt, main, run, skip

PLATFORM = SOURCE / "src/base/platform.c"
STANDARD_HEADERS = [name + ".h" for name in """assert ctype errno fenv float inttypes limits locale
    math setjmp signal stdalign stdarg stdbool stddef stdint stdio stdlib stdnoreturn string time
    wchar wctype""".split()]
LIBRARY_HEADERS = r"SDL.*|cairo.*|cJSON\.h|expat\.h|fontconfig/.*|hb.*\.h|ft2build\.h|zlib\.h"

# These only work on text. macOS and MinGW have them, iconv as a library.
TOLERATED_HEADERS = ["iconv.h", "strings.h"]
TOLERATED_CALLS = {"iconv", "iconv_close", "iconv_open", "strcasecmp", "strncasecmp", "strnlen"}
COMPILERS_CALLS = {"bcmp", "sincos", "sincosf", "stpcpy"}  # Put in place of standard ones.

C_LIBRARY = [Path(run("cc", "-print-file-name=" + name).strip())
             for name in ["libc.so.6", "libm.so.6"]]


def symbols(*arguments):
    """The names in each of the files given, but for those reserved to the implementation."""
    found = collections.defaultdict(set)
    for path, name in re.findall(r"^(.*): ([a-z]\w*)", run("nm", "-A", "-P", *arguments), re.M):
        found[Path(path)].add(name)
    return found


@functools.lru_cache(maxsize=None)
def objects():
    """Each source file, with what it was compiled to."""
    units = json.loads((BUILD / "compile_commands.json").read_text("utf-8"))
    return {Path(unit["file"]).resolve():
            Path(unit["directory"], re.search(r" -o (\S+)", unit["command"])[1])
            for unit in units if SOURCE / "src" in Path(unit["file"]).resolve().parents}


class Portability(Case):
    def beyond_the_standard(self, names):
        """Those that a strict C11 compiler does not find in the standard headers."""
        probe = self.new_folder() / "probe.c"
        probe.write_text("".join(f"#include <{header}>\n" for header in STANDARD_HEADERS) +
                         "void probe(void) {\n" + "".join(f"(void){n};\n" for n in names) + "}\n")
        faults = attempt("cc", "-std=c11", "-fsyntax-only", probe, env={"LC_ALL": "C"}).stderr
        return {name for name in names if re.search(f"error: [^;\n]*'{name}'", faults)}

    def test_calls(self):
        in_library = set().union(*symbols("--dynamic", "--defined-only", *C_LIBRARY).values())
        wanted = symbols("--undefined-only", *objects().values())
        calls = {source: wanted[built] & in_library for source, built in objects().items()}
        special = self.beyond_the_standard(set().union(*calls.values()))
        self.assertIn("isatty", calls.pop(PLATFORM) & special)
        special -= TOLERATED_CALLS | COMPILERS_CALLS
        strays = {str(source): used & special for source, used in calls.items() if used & special}
        self.assertEqual(strays, {}, "move these calls to base/platform.c")

    def test_headers(self):
        strays = [f"{source}: {header}"
                  for source in (SOURCE / "src").rglob("*.[ch]") if source != PLATFORM
                  for header in re.findall(r"#\s*include\s*<(.*)>", source.read_text("utf-8"))
                  if header not in STANDARD_HEADERS + TOLERATED_HEADERS
                  and not re.fullmatch(LIBRARY_HEADERS, header)]
        self.assertEqual(strays, [], "only base/platform.c may include these")


if not all(library.is_absolute() for library in C_LIBRARY):
    skip("needs glibc")
main("nm")
