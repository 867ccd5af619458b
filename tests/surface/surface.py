# SPDX-License-Identifier: GPL-2.0-or-later
"""The public surface of a build, a fact on each line, and how it differs from promised.txt."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

PROMISED = Path(__file__).with_name("promised.txt")
PUBLIC_FIELDS = Path(__file__).with_name("public-fields.txt")
HEADER = "# What users may rely on. Written by scripts/update-surface; do not edit.\n"


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def command_line_facts(simlens: Path) -> set[str]:
    listing = output_of(simlens, "--help").partition("\nSubcommands")[2].partition("\n\n")[0]
    facts = set()
    for name in re.findall(r"^  (\S+)", listing, re.M):
        facts.add(f"subcommand {name}")
        usage = output_of(simlens, name, "--help")
        for short, long, takes_value in re.findall(r"^  (?:(-\w), )?(--[\w-]+)(=?)", usage, re.M):
            value = " VALUE" if takes_value else ""
            facts |= {f"option {name} {option}{value}" for option in (short, long) if option}
    return facts


def plugin_facts(source: Path) -> set[str]:
    """The names that the plugin adds. They are read from its source, as it is not always built."""
    texts = (path.read_text("utf-8") for path in source.glob("plugins/wireshark/*.c"))
    names = re.findall(r'"(simlens(?:\.\w+)+)"\s*,', "".join(texts))
    return {f"wireshark {name}" for name in names}


def facts_of(source: Path, build: Path) -> set[str]:
    library = set(output_of(build / "tests/surface/list-library").splitlines())
    return library | command_line_facts(build / "analyser/simlens") | plugin_facts(source)


def read_list(path: Path) -> set[str]:
    lines = path.read_text("utf-8").splitlines()
    return {line.partition("#")[0].strip() for line in lines} - {""}


def write_promised(facts: set[str]) -> None:
    PROMISED.write_text(HEADER + "".join(f"{fact}\n" for fact in sorted(facts)), "utf-8")


def names_of(kind: str, facts: set[str]) -> set[str]:
    """The second word of the facts of one kind: names_of("rule", ...) gives the rule ids."""
    return {fact.split()[1] for fact in facts if fact.startswith(kind + " ")}


@dataclass
class Difference:
    gone: set[str]
    new_flags: set[str]  # of fields that were already promised, and so change today's output
    new: set[str]


def compare(promised: set[str], facts: set[str]) -> Difference:
    old_fields = names_of("field", promised)
    added = facts - promised
    flags = {fact for fact in added if fact.startswith("flag ") and fact.split()[1] in old_fields}
    return Difference(gone=promised - facts, new_flags=flags, new=added - flags)


def unmasked_fields(facts: set[str]) -> set[str]:
    """The text and bytes fields that are flagged neither secret, personal nor host name."""
    rows = [fact.split() for fact in facts]
    fields = {row[1] for row in rows if row[0] == "field" and row[2] in ("text", "bytes")}
    privacy_flags = ("secret", "personal", "host-name")
    masked = {row[1] for row in rows if row[0] == "flag" and row[2] in privacy_flags}
    return fields - masked
