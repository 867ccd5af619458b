# SPDX-License-Identifier: GPL-2.0-or-later
"""Measures CPU time on one core against `tshark -r`, and prints a table of docs/performance.md."""

import argparse
import json
import math
import os
import resource
import shutil
import struct
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

SOURCE = Path(__file__).resolve().parents[2]
SAMPLES = [SOURCE / "traces/usim-start-up.pcapng", SOURCE / "traces/modem-esim.pcapng"]

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("build", type=Path, help="the directory of a release build")
parser.add_argument("traces", type=Path, nargs="*", default=SAMPLES, help="captures or logs")
parser.add_argument("--packets", type=int, default=200_000, help="repeat each trace to this size")
parser.add_argument("--rounds", type=int, default=3, help="runs of each command; the best counts")
ARGUMENTS = parser.parse_intermixed_args()

os.environ["G_TEST_SRCDIR"] = str(SOURCE)
os.environ["G_TEST_BUILDDIR"] = str(ARGUMENTS.build.resolve())
sys.path.insert(0, str(SOURCE / "tests/wireshark"))

from harness import PLUGIN, SIMLENS, output_of, scratch, start_options  # noqa: E402

FILE_HEADER_SIZE, RECORD_HEADER_SIZE, STATUS_SIZE = 24, 16, 2
MIB = 1024 * 1024

# Different content in these files would change how the other files are identified.
CONSTANT_FILES = ("EF.ICCID", "EF.DIR", "EF.PBR")
MIN_VARIED_DATA_LENGTH = 20  # shorter messages, such as TLS alerts, are constant

# The minimum ratio of tshark's CPU time to that of each command. diff has none.
MIN_SPEEDUPS = {
    "decode": 15,
    "decode --json": 10,
    "summary": 15,
    "check": 15,
    "files": 15,
    "diff": 0,
    "convert": 10,
    "report": 4,
    "scrub": 4,
}
MAX_VALUES = {
    "`decode`, MiB": 16,
    "`summary`, MiB": 16,
    "`scrub`, MiB of growth": 1,
    "Plugin, time ratio": 1.25,
    "Plugin, bytes a packet": 200,
}


class Cost(NamedTuple):
    cpu_seconds: float
    peak_bytes: float


class Sample(NamedTuple):
    header: bytes
    records: list[bytes]
    spans: list[slice | None]  # for each record: the bytes in which varied copies differ


def find_content_span(event: dict[str, Any], record: bytes) -> slice | None:
    """Returns the last two bytes of file content that are not padding."""
    if not event.get("content") or (event["path"] or "").endswith(CONSTANT_FILES):
        return None
    content = bytes.fromhex(event["data"])
    used = len(content.rstrip(b"\xff")) or len(content)
    end = len(record) - STATUS_SIZE - len(content) + used
    return slice(end - min(used, 2), end) if record[:-STATUS_SIZE].endswith(content) else None


def find_channel_span(event: dict[str, Any], record: bytes) -> slice | None:
    """Returns the ID of a DNS message, or else the last two bytes, which are mostly ciphertext."""
    fields = event.get("fields") or {}
    data = bytes.fromhex(fields.get("channel_data", ""))
    if len(data) < MIN_VARIED_DATA_LENGTH or data not in record:
        return None
    start = record.index(data) + (0 if "dns_messages" in fields else len(data) - 2)
    return slice(start, start + 2)


def load_sample(trace: Path) -> Sample:
    capture, pcap = trace, scratch() / "sample.pcap"
    if trace.suffix not in (".pcap", ".pcapng"):
        capture = scratch() / "converted.pcapng"
        output_of(SIMLENS, "convert", trace, "--force", "-o", capture)
    output_of("mergecap", "-F", "pcap", "-w", pcap, capture)
    data, records, offset = pcap.read_bytes(), [], FILE_HEADER_SIZE
    while offset < len(data):
        size = RECORD_HEADER_SIZE + struct.unpack_from("=I", data, offset + 8)[0]
        records.append(data[offset : offset + size])
        offset += size

    spans: list[slice | None] = [None] * len(records)
    for event in map(json.loads, output_of(SIMLENS, "--json", pcap).splitlines()):
        index = event["frames"][-1] - 1
        record = records[index]
        spans[index] = find_content_span(event, record) or find_channel_span(event, record)
    return Sample(data[:FILE_HEADER_SIZE], records, spans)


def write_trace(name: str, sample: Sample, copy_numbers: range, is_varied: bool) -> Path:
    """A varied copy has its number in each span, as BCD, which is valid in most codings."""
    path = scratch() / f"{name}.pcap"
    with path.open("wb") as file:
        file.write(sample.header)
        for number in copy_numbers:
            digits = bytes.fromhex(f"{number % 10000:04}")
            file.writelines(
                record[: span.start] + digits[span.start - span.stop :] + record[span.stop :]
                if span and is_varied
                else record
                for record, span in zip(sample.records, sample.spans)
            )
    return path


def measure_run(command: list[str | Path], options: dict[str, Any]) -> Cost:
    """Returns NaN if `command` fails. GNU time, since a child inherits Python's peak memory."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    result = subprocess.run(
        ["time", "-f", "%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, **options
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if result.returncode > 1:
        print(*command, "failed:", result.stderr.decode(), file=sys.stderr)
        return Cost(math.nan, math.nan)
    cpu_seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return Cost(cpu_seconds, int(result.stderr.split()[-1]) * 1024)


def measure_commands(sample: Sample, copy_count: int, is_varied: bool) -> dict[str, Cost]:
    trace = write_trace("trace", sample, range(copy_count), is_varied)
    other = write_trace("other", sample, range(5000, 5000 + copy_count), is_varied)
    short = write_trace("short", sample, range(math.ceil(copy_count / 4)), is_varied)
    empty = write_trace("empty", sample, range(0), is_varied)

    jobs: dict[str, tuple[list[str | Path], dict[str, Any]]] = {
        "tshark": (["tshark", "-r", trace], start_options(with_plugin=False)),
        "tshark start-up": (["tshark", "-r", empty], start_options(with_plugin=False)),
        "short scrub": ([SIMLENS, "scrub", short, "-o", "-"], {}),
    }
    if PLUGIN.exists():
        jobs["plugin"] = (["tshark", "-r", trace], start_options())
    for name in MIN_SPEEDUPS:
        output = ["-o", "-"] if name in ("convert", "report", "scrub") else []
        inputs = [trace, other] if name == "diff" else [trace]
        jobs[name] = ([SIMLENS, *name.split(), *inputs, *output], {})

    # Interleaved, so that a burst of other load does not affect all runs of one command.
    rounds = [[measure_run(*job) for job in jobs.values()] for _ in range(ARGUMENTS.rounds)]
    return {name: min(costs) for name, costs in zip(jobs, zip(*rounds))}


def format_cell(value: float, is_missed: bool, precision: int = 1) -> str:
    text = "n/a" if math.isnan(value) else f"{value:.{precision}f}"
    return f"**{text}**" if is_missed else text


def format_cells(costs: dict[str, Cost], packet_count: int) -> list[str]:
    tshark, plugin = costs["tshark"], costs.get("plugin", Cost(math.nan, math.nan))
    reference_seconds = tshark.cpu_seconds - costs["tshark start-up"].cpu_seconds
    cells = []
    for name, minimum in MIN_SPEEDUPS.items():
        speedup = reference_seconds * (2 if name == "diff" else 1) / costs[name].cpu_seconds
        cells.append(format_cell(speedup, speedup < minimum))
    values_and_precisions = [
        (costs["decode"].peak_bytes / MIB, 1),
        (costs["summary"].peak_bytes / MIB, 1),
        ((costs["scrub"].peak_bytes - costs["short scrub"].peak_bytes) / MIB, 1),
        (plugin.cpu_seconds / tshark.cpu_seconds, 2),
        ((plugin.peak_bytes - tshark.peak_bytes) / packet_count, 0),
    ]
    for (value, precision), maximum in zip(values_and_precisions, MAX_VALUES.values()):
        cells.append(format_cell(value, value > maximum, precision))
    return cells


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main() -> None:
    for tool in ("tshark", "mergecap", "time"):
        if not shutil.which(tool):
            raise SystemExit(f"the benchmark needs {tool}; scripts/test installs it")
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})

    print_row("Trace", *(f"`{name}`" for name in MIN_SPEEDUPS), *MAX_VALUES)
    print("|---" * (1 + len(MIN_SPEEDUPS) + len(MAX_VALUES)) + "|")
    minimums = (f"≥ {minimum}" if minimum else "none" for minimum in MIN_SPEEDUPS.values())
    print_row("Target", *minimums, *(f"≤ {maximum}" for maximum in MAX_VALUES.values()))
    for trace in ARGUMENTS.traces:
        sample = load_sample(trace)
        copy_count = math.ceil(ARGUMENTS.packets / len(sample.records))
        for is_varied in (False, True):
            costs = measure_commands(sample, copy_count, is_varied)
            label = f"{trace.stem}, {'varied' if is_varied else 'repeated'}"
            print_row(label, *format_cells(costs, copy_count * len(sample.records)))

    start_up = min(measure_run([SIMLENS, SAMPLES[0]], {}) for _ in range(20))
    print(f"\nStart-up: {start_up.cpu_seconds * 1000:.1f} ms of CPU time for {SAMPLES[0].name}")


main()
