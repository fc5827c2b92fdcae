"""The man page, as `man` shows it, agrees with the program."""

import re

import command_line
from harness import BUILD, Case, attempt, main

HEADING = r"^[A-Z][A-Z ]+$"


class ManPage(Case):
    @classmethod
    def setUpClass(cls):
        cls.shown = attempt("man", "--warnings", "-l", BUILD / "arcstep.1",
                            env={"MANWIDTH": "400", "MAN_KEEP_FORMATTING": ""})
        page = cls.shown.stdout
        cls.sections = dict(zip(re.findall(HEADING, page, re.M),
                                re.split(HEADING, page, flags=re.M)[1:]))

    def entries(self):
        """Each flag, with the rest of its paragraph."""
        found = re.findall(r"^ {7}(-[a-z-]+(?:, -[a-z-]+)*)((?:.+|\n.+)+)",
                           self.sections["OPTIONS"], re.M)
        return {flag: text for flags, text in found for flag in flags.split(", ")}

    def test_it_is_set_without_warnings_and_names_the_version(self):
        self.assertEqual((self.shown.returncode, self.shown.stderr), (0, ""))
        self.assertIn("Arcstep " + command_line.version(), self.shown.stdout)

    def test_commands(self):
        listed = re.findall(r"^ {7}([a-z-]+)", self.sections["COMMANDS"], re.M)
        self.assertEqual(set(listed), command_line.COMMANDS)

    def test_flags(self):
        self.assertEqual(set(self.entries()), command_line.FLAGS | {"-h", "--help", "--version"})

    def test_the_commands_of_each_flag(self):
        for flag in command_line.FLAGS:
            with self.subTest(flag):
                listed = re.search(r"\[([^]]*)\]$", self.entries()[flag])[1]
                self.assertEqual(set(listed.split(", ")), command_line.commands_of(flag))

    def test_the_value_of_each_flag(self):
        for flag in command_line.FLAGS:
            with self.subTest(flag):
                value = re.match(r"(?: ([A-Z]\b|[A-Z]{2}|Wx|\w+\|)(\S*))?", self.entries()[flag])[0]
                self.assertEqual(bool(value), command_line.takes_value(flag))
                if command_line.choices_of(flag):
                    self.assertEqual(set(value.strip().split("|")), command_line.choices_of(flag))

    def test_formats_of_export(self):
        entry = re.search(r"^ {7}export (.+\n)+", self.sections["COMMANDS"], re.M)[0]
        self.assertEqual(set(re.findall(r"[( ]\.(\w+)", entry)), command_line.export_extensions())

    def test_lessons(self):
        self.assertEqual(set(self.sections["LESSONS"].split()), command_line.LESSONS)


main("man")
