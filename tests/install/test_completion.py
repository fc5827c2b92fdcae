"""Bash's completion agrees with the program, and works when Tab is really pressed."""

import os
import pty
import subprocess
from pathlib import Path

import command_line
from harness import BUILD, Case, main, run, skip

LIBRARY = Path("/usr/share/bash-completion/bash_completion")
LOAD = 'source "$LIBRARY"; source "$COMPLETION"'
PLACES = {"LIBRARY": str(LIBRARY), "COMPLETION": str(BUILD / "arcstep.bash")}


class Completion(Case):
    def setUp(self):
        self.folder = self.new_folder()

    def offers(self, *words):
        """What is offered for the last of the words after `arcstep`."""
        script = LOAD + """
            COMP_WORDS=(arcstep "$@") COMP_CWORD=$# COMP_LINE="arcstep $*"
            COMP_POINT=${#COMP_LINE}
            _arcstep arcstep
            printf '%s\\n' "${COMPREPLY[@]}" """
        return set(run("bash", "-c", script, "bash", *words, env=PLACES, cwd=self.folder).split())

    def after_tab(self, typed):
        """The arguments that a program is given when a line is typed, then Tab, then Enter."""
        keys, terminal = pty.openpty()
        result = self.new_folder() / "arguments"
        environment = {**os.environ, **PLACES, "RESULT": str(result), "INPUTRC": os.devnull,
                       "HISTFILE": os.devnull, "TERM": "dumb"}
        start = result.with_name("bashrc")
        start.write_text(LOAD + """\narcstep() { printf '%s\\n' "$@" >"$RESULT"; exit; }\n""")
        with subprocess.Popen(["bash", "--rcfile", start, "-i"], cwd=self.folder, env=environment,
                              stdin=terminal, stdout=terminal, stderr=terminal,
                              start_new_session=True) as shell:
            os.write(keys, f"arcstep {typed}\t\n".encode())
            try:
                shell.wait(60)
            finally:
                shell.kill()
                os.close(keys)
                os.close(terminal)
        return result.read_text("utf-8").splitlines()

    def test_the_first_word_is_a_command_or_a_lesson(self):
        self.assertEqual(self.offers(""), command_line.COMMANDS | command_line.LESSONS)
        self.assertEqual(self.offers("run", ""), command_line.LESSONS)

    def test_each_command_has_its_own_flags(self):
        for command in command_line.COMMANDS | {command_line.WINDOW}:
            with self.subTest(command):
                offered = self.offers(*command_line.words_of(command), "-")
                self.assertEqual(offered - {"--help", "--version"}, command_line.flags_of(command))

    def test_each_flag_has_its_own_values(self):
        for flag in command_line.FLAGS:
            with self.subTest(flag):
                offered = self.offers(*command_line.words_of(min(command_line.commands_of(flag))),
                                      flag, "")
                if command_line.choices_of(flag):
                    self.assertEqual(offered, command_line.choices_of(flag))
                elif flag == "--lanes":
                    lanes = command_line.choices_of("--algo") | command_line.choices_of("--search")
                    self.assertEqual(offered, set(filter(is_lane, lanes | offered)))
                elif command_line.takes_value(flag):
                    self.assertEqual([v for v in offered if not command_line.accepts(flag, v)], [])
                else:
                    self.assertTrue(offered & {"x-even", "--help"})

    def test_an_output_is_of_a_kind_that_can_be_written(self):
        exports = {"a." + extension for extension in command_line.export_extensions()}
        for name in exports | {"a.json", "a.mzn", "a.txt"}:
            (self.folder / name).touch()
        self.assertEqual(self.offers("export", "x-even", "-o", ""), exports)
        self.assertEqual(self.offers("convert", "x-even", "-o", ""), {"a.json", "a.mzn"})

    def test_only_some_commands_take_a_second_file(self):
        (self.folder / "ann.txt").touch()
        self.assertEqual(self.offers("grade", "x-even", ""), {"ann.txt"})
        self.assertEqual(self.offers("check", "x-even", ""), command_line.LESSONS | {"ann.txt"})
        self.assertEqual(self.offers("run", "x-even", "a"), set())
        self.assertEqual(self.offers("run", "--algo", "ac4", "an"), {"ann.txt"})

    def test_pressing_tab(self):
        (self.folder / "week 1").mkdir()
        for name in ["my lesson.json", "week 1/Zoë's map.col", "-odd.json"]:
            (self.folder / name).touch()
        for typed, wanted in {
                "exp": ["export"],
                "run x-e": ["run", "x-even"],
                "run my": ["run", "my lesson.json"],
                "run my\\ l": ["run", "my lesson.json"],
                'run "my l': ["run", "my lesson.json"],
                "wee\t": ["week 1/Zoë's map.col"],
                "run -- -o": ["run", "--", "-odd.json"],
                "run --algo=ac2": ["run", "--algo=ac2001"],
                "run --algo=ac4 x-e": ["run", "--algo=ac4", "x-even"],
                "--lanes bt,ac+f": ["--lanes", "bt,ac+fc"],
                "convert zebra --output=my": ["convert", "zebra", "--output=my lesson.json"],
        }.items():
            with self.subTest(typed):
                self.assertEqual(self.after_tab(typed), wanted)


def is_lane(name):
    return any(command_line.accepts("--lanes", f"{name},{other}")
               for other in ["ac3", "ac4", "bt", "fc"])


if not LIBRARY.exists():
    skip("needs bash-completion")
main()
