# SPDX-License-Identifier: GPL-2.0-or-later
"""Holds the man page and the bash completion to what `--help` says."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

SOURCE = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])
SIMLENS = BUILD / "analyser/simlens"
OPTION = re.compile(r"(?<![\w-])--?[A-Za-z][\w-]*")

# A name, what was found, and what should have been.
Case = tuple[str, set[str], set[str]]

FILES = {"boot.pcapng", "diary.log", "two words.pcap"}
COMPLETIONS = {
    "di": {"diff", "diary.log"},
    "--ver": {"--verbose", "--version"},
    "decode --ver": {"--verbose"},
    "-v ": FILES,
    "boot.pcapng --js": {"--json"},
    "diff boot.pcapng tw": {"two words.pcap"},
    "decode -- -": set(),
    "--color ": {"auto", "always", "never"},
    "--color=": {"auto", "always", "never"},
    "--color=a": {"auto", "always"},
    "--color=never b": {"boot.pcapng"},
    "--format lpac": {"lpac", "lpac-stdio"},
    "files --map ": FILES,
    "files --at ": set(),
    "live ": set(),
    "live -w b": {"boot.pcapng"},
    "diff --context ": set(),
    "diff --ignore-volatile b": {"boot.pcapng"},
    "diff --ignore EF.ICC": {"EF.ICCID"},
    "check --ignore pin_last": {"pin_last_try"},
    "-f ef.icc": {"EF.ICCID"},
    "catalogue EF.IMSI DF.TELE": {"DF.TELECOM"},
    "explain --color never EF.ICC": {"EF.ICCID"},
    "explain EF.ICCID ": set(),
    "--file $(>ran)": set(),
}


def output_of(*command: str | Path, folder: str | None = None) -> str:
    return subprocess.run(
        command, cwd=folder, check=True, stdout=subprocess.PIPE, encoding="utf-8"
    ).stdout


def options_in_help() -> dict[str, set[str]]:
    listing = output_of(SIMLENS, "--help").partition("\nSubcommands")[2].partition("\n\n")[0]
    options = {}
    for name in re.findall(r"^  (\S+)", listing, re.M):
        tags = re.findall(r"^  ((?:-\w, )?--\S+)", output_of(SIMLENS, name, "--help"), re.M)
        options[name] = set(OPTION.findall(" ".join(tags)))
    assert "--json" in options["decode"]
    return options


def heading_covers(heading: str, name: str) -> bool:
    """A heading lists subcommands or, if it begins with "All", those that it leaves out."""
    return (name in re.split(", | ", heading)) != heading.startswith("All")


def man_cases(options: dict[str, set[str]]) -> Iterator[Case]:
    page = (BUILD / "docs/simlens.1").read_text("utf-8").replace("\\-", "-")
    sections = dict(part.split("\n", 1) for part in page.split("\n.SH ")[1:])
    groups = [part.split("\n", 1) for part in sections["OPTIONS"].split("\n.SS ")[1:]]

    listed = re.findall(r"^\.TP\n\.\w+ (\w+)", sections["SUBCOMMANDS"], re.M)
    yield "man: subcommands", set(listed), set(options)
    yield "man: synopsis", set(OPTION.findall(sections["SYNOPSIS"])), {"--help", "--version"}
    for name, expected in options.items():
        texts = [text for heading, text in groups if heading_covers(heading, name)]
        tags = re.findall(r"^\.TP\n(.*)", "\n".join(texts), re.M)
        yield f"man: options of {name}", set(OPTION.findall(" ".join(tags))), expected


def complete(line: str, folder: str) -> set[str]:
    """What a tab after `simlens LINE` offers. The words are split as bash splits them."""
    words = re.findall(r"=|[^ =]+", line) + ([""] if line[-1:] in ("", " ") else [])
    script = """
        . "$0"
        read -r _ _ function _ < <(complete -p simlens)
        COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
        "$function" "$1" "${COMP_WORDS[-1]#=}" "${COMP_WORDS[-2]}"
        printf '%s\\n' "${COMPREPLY[@]}"
    """
    completion = SOURCE / "analyser/completion.bash"
    offered = output_of("bash", "-c", script, completion, SIMLENS, *words, folder=folder)
    return set(offered.splitlines()) - {""}


def completion_cases(options: dict[str, set[str]]) -> Iterator[Case]:
    with tempfile.TemporaryDirectory() as folder:
        yield "completion: subcommands", complete("", folder), set(options)
        for name, expected in options.items():
            long = {option for option in expected if option.startswith("--")}
            yield f"completion: options of {name}", complete(f"{name} -", folder), long

        for name in FILES:
            Path(folder, name).touch()
        for line, expected in COMPLETIONS.items():
            yield f"completion: simlens {line}<tab>", complete(line, folder), expected
        yield "completion: runs nothing that was typed", set(os.listdir(folder)), FILES


def main() -> None:
    options, has_bash = options_in_help(), shutil.which("bash")
    cases = [*man_cases(options), *(completion_cases(options) if has_bash else [])]

    print(f"1..{len(cases) + (not has_bash)}")
    for number, (name, found, expected) in enumerate(cases, 1):
        print(f"{'ok' if found == expected else 'not ok'} {number} {name}")
        if found != expected:
            print(f"{name}: lacks {expected - found}, adds {found - expected}", file=sys.stderr)
    if not has_bash:
        print(f"ok {len(cases) + 1} completion # SKIP bash is not installed")
    sys.exit(any(found != expected for _, found, expected in cases))


main()
