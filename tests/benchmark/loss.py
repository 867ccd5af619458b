# SPDX-License-Identifier: GPL-2.0-or-later
"""Measures how lost packets change the results of simlens. It prints counts, and no content.

usage: loss.py SIMLENS TRACE...
"""

import json
import random
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

Event = dict[str, Any]

CAPTURE_RULES = {"packet_damaged", "selection_lost", "selection_corrected", "selection_doubtful"}
RANDOM_TRIAL_COUNT = 100
LOSS_RATE = 0.01
WINDOW_SIZE = 4  # bytes: that of a TMSI
PACKET_BLOCK_TYPE = 6


class Capture:
    """A pcapng file, and the results of simlens for it."""

    def __init__(self, simlens: str, path: Path) -> None:
        self.simlens, self.path = simlens, path

    def run(self, *arguments: str) -> bytes:
        return subprocess.run([self.simlens, *arguments, self.path], capture_output=True).stdout

    def read_json(self, *arguments: str) -> list[Event]:
        return [json.loads(line) for line in self.run(*arguments, "--json").splitlines()]

    def find_warnings(self) -> set[str]:
        return {f["id"] for f in self.read_json("check") if f["severity"] != "info"}

    def read_shared_output(self) -> str:
        """Returns the output of --redact, and that of scrub in hex."""
        return self.run("--redact", "--json").decode() + self.run("scrub", "-o", "-").hex()

    def remove_frames(self, lost_frames: set[int]) -> tuple["Capture", list[int]]:
        """Returns a copy without `lost_frames`, and the original number of each of its frames."""
        content, output = memoryview(self.path.read_bytes()), bytearray()
        frame, original_frames = 0, []
        while content:
            block_type, size = content[:8].cast("I")
            frame += block_type == PACKET_BLOCK_TYPE
            if block_type != PACKET_BLOCK_TYPE or frame not in lost_frames:
                output += content[:size]
                original_frames += [frame] * (block_type == PACKET_BLOCK_TYPE)
            content = content[size:]
        copy = self.path.with_name("lossy.pcapng")
        copy.write_bytes(output)
        return Capture(self.simlens, copy), original_frames


def find_secrets(capture: Capture, events: list[Event]) -> dict[int, set[str]]:
    """Returns, by frame, the distinctive runs of content that no shared output contains."""
    shared_output = capture.read_shared_output()
    secrets = {}
    for event, masked in zip(events, capture.read_json("--redact")):
        if event.get("content") == "decoded" and "<redacted>" in json.dumps(masked["fields"]):
            data = bytes.fromhex(event["data"])
            windows = (data[i:i + WINDOW_SIZE] for i in range(len(data)))
            secrets[event["frame"]] = {
                window.hex() for window in windows
                if len(set(window) - {0x00, 0xFF}) == WINDOW_SIZE
                # One random digit after a public prefix, such as an issuer's, can match by chance.
                and window[:-1].hex() not in shared_output
            }
    return secrets


def count_wrong_files(capture: Capture, by_frame: dict[int, Event], lost_frames: set[int]) -> int:
    """Returns the number of accesses that name another file and carry no mark."""
    lossy, original_frames = capture.remove_frames(lost_frames)
    count = 0
    for event in lossy.read_json("decode"):
        expected = by_frame[original_frames[event["frames"][-1] - 1]]
        if event.get("content") and event["fids"] and not event.get("path_inferred"):
            count += expected["fids"] not in (None, event["fids"])
    return count


def measure_capture(capture: Capture) -> Counter[str]:
    events = capture.read_json("decode")
    by_frame = {frame: event for event in events for frame in event["frames"]}
    expected_warnings = capture.find_warnings() | CAPTURE_RULES
    counts: Counter[str] = Counter()

    for frame in by_frame:
        lossy, _ = capture.remove_frames({frame})
        counts["one packet: trials"] += 1
        counts["one packet: false findings"] += bool(lossy.find_warnings() - expected_warnings)

    secrets, selects = find_secrets(capture, events), {}
    for event in events:
        if event.get("command") == "SELECT" and event["ok"]:
            selects[event["channel"]] = set(event["frames"])
        elif event.get("sfi"):
            selects.pop(event["channel"], None)
        elif event["frame"] in secrets and (frames := selects.pop(event["channel"], None)):
            output = capture.remove_frames(frames)[0].read_shared_output()
            counts["SELECT: trials"] += 1
            counts["SELECT: wrong file"] += count_wrong_files(capture, by_frame, frames) > 0
            counts["SELECT: leaks"] += any(secret in output for secret in secrets[event["frame"]])

    generator = random.Random(1)
    for _ in range(RANDOM_TRIAL_COUNT):
        frames = {frame for frame in by_frame if generator.random() < LOSS_RATE}
        counts["1% loss: accesses"] += sum(
            bool(event.get("content")) and not frames & set(event["frames"]) for event in events
        )
        counts["1% loss: wrong file"] += count_wrong_files(capture, by_frame, frames)
    return counts


def main() -> None:
    simlens, *traces = sys.argv[1:]
    totals: Counter[str] = Counter()
    for trace in traces:
        with tempfile.TemporaryDirectory() as directory:
            path = Path(directory, "complete.pcapng")
            subprocess.run([simlens, "convert", trace, "-o", path], check=True, capture_output=True)
            totals.update(measure_capture(Capture(simlens, path)))
    for name, count in totals.items():
        print(f"{name:28}{count:8}")


if __name__ == "__main__":
    main()
