# SPDX-License-Identifier: GPL-2.0-or-later
"""Measures the reader of each form of text log. docs/performance.md has the method.

usage: logs.py SIMLENS
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

SAMPLES = Path(__file__).resolve().parents[1] / "analyser/logs/samples"
MIB = 1024 * 1024
SIZE = 20 * MIB
ROUNDS = 3

# Each line that is not traffic is tried against every form, so this is the worst of a real log.
CHATTER = b"01-15 12:00:01.128  1474  1534 D SIMRecords: [SIMRecords] onRecordLoaded 9 requested\n"


def seconds_for(text: bytes, size: int) -> float:
    with tempfile.NamedTemporaryFile() as log:
        log.write(text * (size // len(text)))
        log.flush()
        times = []
        for _ in range(ROUNDS):
            start = time.perf_counter()
            subprocess.run(
                [sys.argv[1], "decode", log.name],
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                check=True,
            )
            times.append(time.perf_counter() - start)
    return min(times)


def main() -> None:
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)

    texts = {sample.stem: sample.read_bytes() for sample in sorted(SAMPLES.iterdir())}
    texts["android, mostly chatter"] = texts["android"] + 100 * CHATTER
    seconds = {}
    for name, text in texts.items():
        seconds[name] = seconds_for(text, SIZE)
        lines = text.count(b"\n") * (SIZE // len(text))
        rates = f"{SIZE / MIB / seconds[name]:6.1f} MiB/s {lines / seconds[name]:12,.0f} lines/s"
        print(f"  {name:<24} {rates}", flush=True)

    slowest = max(seconds, key=lambda name: seconds[name])
    growth = seconds_for(texts[slowest], 5 * SIZE) / seconds[slowest]
    print(f"The slowest is {slowest}; 5 times the size takes {growth:.1f} times as long")


main()
