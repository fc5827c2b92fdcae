"""What must hold of an installed tree, however it came there."""

import json
import struct

from harness import Case, run

FILES = ["share/applications/arcstep.desktop", "share/bash-completion/completions/arcstep",
         "share/icons/hicolor/scalable/apps/arcstep.svg",
         "share/icons/hicolor/128x128/apps/arcstep.png", "share/doc/arcstep/README.md",
         "share/doc/arcstep/docs/learn.md", "share/doc/arcstep/docs/pictures/screen.png",
         "share/doc/arcstep/assets/lesson.schema.json", "share/doc/arcstep/examples/x-even.json"]
MARKS = {"svg": b"</svg>", "pdf": b"%%EOF", "html": b"</script>", "md": b"X is even",
         "tex": rb"\end{document}"}


class InstalledCase(Case):
    def assert_works(self, prefix, man_page):
        self.assertEqual([name for name in FILES + [man_page] if not (prefix / name).is_file()], [])

        program = prefix / "bin/arcstep"
        elsewhere = self.new_folder()
        result = json.loads(run(program, "run", "x-even", "--json", cwd=elsewhere))
        self.assertEqual(result["domains"], {"X": [0, 2, 4], "Y": [0, 2, 4]})

        example = prefix / "share/doc/arcstep/examples/x-even.json"
        run(program, "check", example, cwd=elsewhere)
        for step in ["0", "end"]:
            run(program, "export", "x-even", "--step", step, "-o", step + ".png", cwd=elsewhere)
        first, last = ((elsewhere / name).read_bytes() for name in ["0.png", "end.png"])
        self.assertEqual(struct.unpack(">8s8xII", last[:24]), (b"\x89PNG\r\n\x1a\n", 1440, 810))
        self.assertNotEqual(first, last)

        for extension, mark in MARKS.items():
            run(program, "export", "x-even", "-o", "x." + extension, cwd=elsewhere)
            self.assertIn(mark, (elsewhere / ("x." + extension)).read_bytes())
