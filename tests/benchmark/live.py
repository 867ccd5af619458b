# SPDX-License-Identifier: GPL-2.0-or-later
"""Shows that `simlens live --json -w` holds 20,000 packets a second, in constant memory.

usage: live.py SIMLENS TRACE      (on Linux; TRACE is a pcapng file, and is sent over and over)
"""

import math
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

RATE = 20_000
SECONDS_A_ROUND = 5
ROUNDS = 4
MAX_GROWTH_KIB = 4096  # a leak of 16 bytes a packet would pass it


def number_in(pattern: str, text: str) -> int:
    match = re.search(pattern, text)
    if not match:
        raise SystemExit(f"expected /{pattern}/ in: {text}")
    return int(match[1])


def replay(simlens: str, trace: Path, port: int) -> int:
    command = [simlens, "replay", f"--rate={RATE}", f"--to=127.0.0.1:{port}", str(trace)]
    report = subprocess.run(command, capture_output=True, text=True).stderr
    return number_in(r"(\d+) packets sent", report)


def main(simlens: str, sample: Path, scratch: Path) -> int:
    command = [simlens, "live", "--listen=127.0.0.1:0", "--json", "-w", str(scratch / "saved.pcap")]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as live:
        assert live.stderr
        try:
            port = number_in(r"listening on .*:(\d+)", live.stderr.readline())
            sent = replay(simlens, sample, port)
            trace = scratch / "long.pcapng"
            trace.write_bytes(sample.read_bytes() * math.ceil(RATE * SECONDS_A_ROUND / sent))
            memory, rates = [], []
            for _ in range(ROUNDS):
                start = time.monotonic()
                count = replay(simlens, trace, port)
                rates.append(count / (time.monotonic() - start))
                status = Path(f"/proc/{live.pid}/status").read_text()
                memory.append(number_in(r"VmRSS:\s*(\d+)", status))
                sent += count
                print(f"{sent} packets sent, {rates[-1]:.0f} a second, {memory[-1]} KiB resident")
        finally:
            live.terminate()
        report = live.stderr.read()

    lost, growth = sent - number_in(r"(\d+) packets received", report), memory[-1] - memory[0]
    print(f"{report}{lost} lost, {growth} KiB of growth")
    return int(lost != 0 or growth > MAX_GROWTH_KIB or min(rates) < 0.95 * RATE)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        raise SystemExit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(main(sys.argv[1], Path(sys.argv[2]), Path(folder)))
