# SPDX-License-Identifier: GPL-2.0-or-later
"""Holds the build to promised.txt, and its text and bytes fields to public-fields.txt."""

import os
import sys
from pathlib import Path

import surface

BUILD = Path(os.environ["G_TEST_BUILDDIR"])
UPDATE = "scripts/update-surface"

facts = surface.facts_of(Path(os.environ["G_TEST_SRCDIR"]), BUILD)
difference = surface.compare(surface.read_list(surface.PROMISED), facts)
public, unmasked = surface.read_list(surface.PUBLIC_FIELDS), surface.unmasked_fields(facts)

# A name, the lines that fail it, and what to do about them.
CASES = [
    (
        "nothing promised has gone or changed",
        difference.gone,
        "Users rely on these, so bring them back. Only if they were never released, "
        f"run `{UPDATE} --remove {BUILD}`.",
    ),
    (
        "no promised field has gained a flag",
        difference.new_flags,
        f"These change what --redact, diff or Wireshark shows. If you mean that, "
        f"run `{UPDATE} --add-flags {BUILD}`.",
    ),
    (
        "what is new has been added to the list",
        difference.new,
        f"Nothing is broken. These names are for ever, so read them once more; then run "
        f"`{UPDATE} {BUILD}` and commit tests/surface/promised.txt.",
    ),
    (
        "each text or bytes field is flagged or declared public",
        unmasked - public,
        "If one can hold an identity, a place, someone's words or a secret, flag it SL_IDENTITY "
        "or SL_SECRET. Otherwise add it to tests/surface/public-fields.txt by hand.",
    ),
    (
        "only unflagged text and bytes fields are declared public",
        public - unmasked,
        "Take these out of tests/surface/public-fields.txt.",
    ),
]

print(f"1..{len(CASES)}")
for number, (name, lines, advice) in enumerate(CASES, 1):
    print(f"{'not ok' if lines else 'ok'} {number} {name}")
    if lines:
        print(f"Not so: {name}.", *sorted(lines), sep="\n    ", file=sys.stderr)
        print(advice, file=sys.stderr)
sys.exit(any(lines for _, lines, _ in CASES))
