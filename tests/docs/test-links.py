# SPDX-License-Identifier: GPL-2.0-or-later
"""The manual's links lead to a page and a heading, and the README lists each page."""

import os
import re
import sys
from pathlib import Path

SOURCE = Path(os.environ["G_TEST_SRCDIR"])
README = SOURCE / "README.md"
PAGES = sorted(SOURCE.glob("docs/*.md"))


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def faults(page: Path) -> list[str]:
    found = []
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", page.read_text("utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            found.append(f"the link {link} leads nowhere")
    if page != README and f"(docs/{page.name})" not in README.read_text("utf-8"):
        found.append("the README does not list it")
    return found


def main() -> None:
    failed = False

    print(f"1..{len(PAGES) + 1}")
    for number, page in enumerate([README, *PAGES], 1):
        found = faults(page)
        for fault in found:
            print(f"{page.name}: {fault}", file=sys.stderr)
        print(f"{'not ok' if found else 'ok'} {number} {page.name}")
        failed = failed or bool(found)
    sys.exit(failed)


main()
