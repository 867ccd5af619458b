# SPDX-License-Identifier: GPL-2.0-or-later
"""Runs the manual's examples on the sample traces, and compares what they print.

An example is a line after `$ ` in a `console` block. In its output, a line of `...` stands for any.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])
RUNNABLE = re.compile(r"simlens (explain|catalogue|(?!live|replay).*traces/)")


def examples() -> Iterator[tuple[str, str, str]]:
    for page in [SOURCE / "README.md", *sorted(SOURCE.glob("docs/*.md"))]:
        for block in re.findall(r"^```console\n(.*?)^```", page.read_text("utf-8"), re.M | re.S):
            for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, _, output = example.replace("\\\n", "").partition("\n")
                if RUNNABLE.match(command):
                    yield page.name, command, output.rstrip("\n")


def matches(output: str, expected: str) -> bool:
    lines = [
        r"(.*\n)*?" if line.strip() == "..." else re.escape(line + "\n")
        for line in expected.splitlines()
    ]
    return re.fullmatch("".join(lines), output) is not None


def main() -> None:
    # With no database of operators, whose names would differ from machine to machine.
    path = f"{BUILD / 'analyser'}:{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "XDG_DATA_DIRS": str(BUILD)}
    found, failed = list(examples()), False
    assert found

    print(f"1..{len(found)}")
    for number, (page, command, expected) in enumerate(found, 1):
        if "jq " in command and not shutil.which("jq"):
            print(f"ok {number} {page} # SKIP jq is not installed")
            continue
        output = subprocess.run(
            ["sh", "-c", command],
            cwd=SOURCE,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        ).stdout
        if matches(output, expected):
            print(f"ok {number} {page}")
        else:
            print(f"$ {command}\n{output}", file=sys.stderr)
            print(f"not ok {number} {page}")
            failed = True
    sys.exit(failed)


main()
